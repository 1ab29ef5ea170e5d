package org.rung.link;

import java.util.List;
import org.rung.core.InputException;
import org.rung.core.Pending;
import org.rung.protocol.Protocol;

/** The stacks that Rung has. */
public final class Stacks {
    private Stacks() {}

    public static List<Stack> all() {
        return Pending.instances(
                Stack.class,
                "org.rung.link.internal.isup.IsupStack",
                "org.rung.link.internal.iup.IupStack",
                "org.rung.link.internal.mtp.Mtp2Stack",
                "org.rung.link.internal.mtp.Mtp3Stack",
                "org.rung.link.internal.isdn.IsdnStack");
    }

    public static Stack carrying(Protocol protocol) {
        return all().stream()
                .filter(stack -> stack.protocols().contains(protocol.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("no link can carry " + protocol.title()));
    }
}
