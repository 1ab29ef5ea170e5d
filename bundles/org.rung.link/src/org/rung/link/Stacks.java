package org.rung.link;

import java.util.List;
import org.rung.core.InputException;
import org.rung.link.internal.isdn.IsdnStack;
import org.rung.link.internal.isup.IsupStack;
import org.rung.link.internal.iup.IupStack;
import org.rung.link.internal.mtp.Mtp2Stack;
import org.rung.link.internal.mtp.Mtp3Stack;
import org.rung.protocol.Protocol;

/** The stacks that Rung has. */
public final class Stacks {
    private Stacks() {}

    public static List<Stack> all() {
        return List.of(new IsupStack(), new IupStack(), new Mtp2Stack(), new Mtp3Stack(), new IsdnStack());
    }

    public static Stack carrying(Protocol protocol) {
        return all().stream()
                .filter(stack -> stack.protocols().contains(protocol.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("no link can carry " + protocol.title()));
    }
}
