package org.rung.protocol;

import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.protocol.internal.isup.Isup;
import org.rung.protocol.internal.iup.Iup;
import org.rung.protocol.internal.mtp.Mtp2;
import org.rung.protocol.internal.mtp.Mtp3;
import org.rung.protocol.internal.q931.Dss1;
import org.rung.protocol.internal.q931.Qsig;

/** The protocols that Rung knows. A dictionary is read when it is first needed. */
public final class Protocols {
    private static final List<String> NAMES = List.of("isup", "ukisup", "iup", "mtp2", "mtp3", "dss1", "qsig");

    private Protocols() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Optional<Protocol> find(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "isup" -> Isup.protocol();
                    case "ukisup" -> Isup.ukProtocol();
                    case "iup" -> Iup.protocol();
                    case "mtp2" -> Mtp2.protocol();
                    case "mtp3" -> Mtp3.protocol();
                    case "dss1" -> Dss1.protocol();
                    case "qsig" -> Qsig.protocol();
                    default -> null;
                });
    }

    public static Protocol named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("unknown protocol '" + name + "'" + Names.hint(name, NAMES)));
    }
}
