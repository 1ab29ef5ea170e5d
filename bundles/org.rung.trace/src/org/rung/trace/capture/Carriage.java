package org.rung.trace.capture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Protocol;
import org.rung.trace.capture.Captured.Layer;

/**
 * Where the messages of a protocol lie in a signal, and which of them bound a call.
 *
 * @param service the service indicator of a user part
 * @param offset where the protocol's octets start in the signal
 */
record Carriage(
        String usual,
        Layer layer,
        OptionalInt service,
        int offset,
        Set<String> begins,
        Set<String> ends,
        Set<String> fromPeople) {
    private static final Carriage ISUP = new Carriage(
            "isup",
            Layer.MTP3,
            OptionalInt.of(5),
            5,
            Set.of("IAM"),
            Set.of("RLC"),
            Set.of("ANM", "CON", "REL", "SUS", "RES"));
    private static final Carriage IUP = new Carriage(
            "iup",
            Layer.MTP3,
            OptionalInt.of(4),
            0,
            Set.of("IAM", "IFAM"),
            Set.of("CCTF"),
            Set.of("ANS", "CLR", "RAN", "REL"));
    static final Carriage MTP3 = new Carriage("mtp3", Layer.MTP3, OptionalInt.empty(), 0, Set.of(), Set.of(), Set.of());
    private static final Carriage MTP2 =
            new Carriage("mtp2", Layer.MTP2, OptionalInt.empty(), 0, Set.of(), Set.of(), Set.of());
    private static final Carriage Q931 = new Carriage(
            "dss1",
            Layer.Q931,
            OptionalInt.empty(),
            0,
            Set.of("SETUP"),
            Set.of("RELEASE_COMPLETE"),
            Set.of("CONNECT", "DISCONNECT"));

    /** The most specific first. */
    static final List<Carriage> ALL = List.of(ISUP, IUP, MTP3, Q931, MTP2);

    static Carriage of(Protocol protocol) {
        return switch (protocol.name()) {
            case "isup", "ukisup" -> ISUP;
            case "iup" -> IUP;
            case "mtp3" -> MTP3;
            case "mtp2" -> MTP2;
            case "dss1", "qsig" -> Q931;
            default -> throw new InputException("Rung cannot find " + protocol.title() + " in a capture");
        };
    }

    boolean carries(Captured.Signal signal) {
        return signal.layer() == layer
                && (service.isEmpty() || service.getAsInt() == (signal.octets().get(0) & 0xf));
    }

    /** Read from the octets, so that a malformed message still belongs to its call. */
    Connection connection(Captured.Signal signal, Octets message) {
        if (this == Q931) {
            return callReference(signal.from().equals("network"), message);
        }
        // The circuit code of IUP starts in the last half octet of the routing label.
        int at = this == IUP ? 4 : 0;
        if (service.isEmpty() || message.length() < at + 2) {
            return Connection.NONE;
        }
        int bits = message.get(at) | message.get(at + 1) << Byte.SIZE;
        return circuit(this == IUP ? bits >> 4 : bits & 0xfff);
    }

    Optional<Connection> numbered(long number) {
        if (this == MTP3) {
            return Optional.of(LinkSet.link(number));
        }
        return service.isPresent() ? Optional.of(circuit(number)) : Optional.empty();
    }

    private static Connection circuit(long number) {
        return new Connection(number, "CIC " + number);
    }

    private static Connection callReference(boolean fromNetwork, Octets message) {
        int length = message.length() < 2 ? Integer.MAX_VALUE : message.get(1) & 0xf;
        if (length > Math.min(Integer.BYTES, message.length() - 2)) {
            return Connection.NONE;
        }
        if (length == 0) {
            return new Connection(-2, "dummy");
        }
        long value = message.get(2) & 0x7f;
        for (int i = 1; i < length; i++) {
            value = value << Byte.SIZE | message.get(2 + i);
        }
        boolean fromItsOrigin = (message.get(2) & 0x80) == 0;
        return value == 0
                ? new Connection(0, "global")
                : new Connection(value, "CR " + value + (fromNetwork == fromItsOrigin ? " of network" : " of user"));
    }
}
