package org.rung.link.internal.isdn;

import java.util.Arrays;
import java.util.Optional;
import org.rung.core.Octets;

/**
 * A Q.921 frame from its address on. Sequence numbers that its type lacks are 0.
 *
 * @param poll the poll bit of a command, the final bit of a response
 */
record LapdFrame(int sapi, int tei, boolean command, Type type, boolean poll, int ns, int nr, Octets information) {
    static final int CALL_CONTROL = 0;
    static final int MANAGEMENT = 63;
    static final int BROADCAST = 127;
    /** N201. */
    static final int LONGEST_INFORMATION = 260;

    private static final int UNNUMBERED_POLL = 0x10;

    enum Type {
        I(0x00),
        RR(0x01),
        RNR(0x05),
        REJ(0x09),
        SABME(0x6f),
        DM(0x0f),
        UI(0x03),
        DISC(0x43),
        UA(0x63),
        FRMR(0x87),
        XID(0xaf);

        private final int control;

        Type(int control) {
            this.control = control;
        }

        boolean isNumbered() {
            return (control & 3) != 3;
        }

        private boolean carriesInformation() {
            return this == I || this == UI || this == FRMR || this == XID;
        }

        private static Optional<Type> of(int control) {
            int code = (control & 1) == 0 ? 0 : (control & 3) == 3 ? control & ~UNNUMBERED_POLL : control;
            return Arrays.stream(values()).filter(type -> type.control == code).findFirst();
        }
    }

    static LapdFrame unacknowledged(int sapi, int tei, Octets information) {
        return new LapdFrame(sapi, tei, true, Type.UI, false, 0, 0, information);
    }

    /** Empty if the octets are no frame. */
    static Optional<LapdFrame> decode(Octets octets, Side sender) {
        if (octets.length() < 3 || (octets.get(0) & 1) != 0 || (octets.get(1) & 1) != 1) {
            return Optional.empty();
        }
        return Type.of(octets.get(2)).flatMap(type -> decode(octets, sender, type));
    }

    private static Optional<LapdFrame> decode(Octets octets, Side sender, Type type) {
        int header = type.isNumbered() ? 4 : 3;
        int length = octets.length() - header;
        if (length < 0 || length > (type.carriesInformation() ? LONGEST_INFORMATION : 0)) {
            return Optional.empty();
        }
        return Optional.of(new LapdFrame(
                octets.get(0) >> 2,
                octets.get(1) >> 1,
                ((octets.get(0) & 2) != 0) == (sender == Side.NETWORK),
                type,
                (type.isNumbered() ? octets.get(3) & 1 : octets.get(2) & UNNUMBERED_POLL) != 0,
                type == Type.I ? octets.get(2) >> 1 : 0,
                type.isNumbered() ? octets.get(3) >> 1 : 0,
                octets.from(header)));
    }

    Octets encode(Side sender) {
        Octets address = Octets.of(sapi << 2 | (command == (sender == Side.NETWORK) ? 2 : 0), tei << 1 | 1);
        Octets control = type.isNumbered()
                ? Octets.of(type.control | ns << 1, nr << 1 | (poll ? 1 : 0))
                : Octets.of(type.control | (poll ? UNNUMBERED_POLL : 0));
        return address.concat(control).concat(information);
    }

    /** Whether the command/response bit contradicts the type, as it does when both ends are the same side. */
    boolean isFromOwnSide() {
        return switch (type) {
            case I, UI, SABME, DISC -> !command;
            case UA, DM, FRMR -> command;
            default -> false;
        };
    }
}
