package org.rung.protocol;

import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.Pending;

/** The protocols that Rung knows. A dictionary is read when it is first needed. */
public final class Protocols {
    private static final List<String> NAMES = List.of("isup", "ukisup", "iup", "mtp2", "mtp3", "dss1", "qsig");

    private Protocols() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Optional<Protocol> find(String name) {
        String factory =
                switch (name) {
                    case "isup" -> "isup.Isup#protocol";
                    case "ukisup" -> "isup.Isup#ukProtocol";
                    case "iup" -> "iup.Iup#protocol";
                    case "mtp2" -> "mtp.Mtp2#protocol";
                    case "mtp3" -> "mtp.Mtp3#protocol";
                    case "dss1" -> "q931.Dss1#protocol";
                    case "qsig" -> "q931.Qsig#protocol";
                    default -> "None";
                };
        return Pending.load(Protocol.class, "org.rung.protocol.internal." + factory);
    }

    public static Protocol named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("unknown protocol '" + name + "'" + Names.hint(name, NAMES)));
    }
}
