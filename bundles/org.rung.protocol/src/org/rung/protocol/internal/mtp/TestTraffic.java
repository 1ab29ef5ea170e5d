package org.rung.protocol.internal.mtp;

import java.util.Optional;
import org.rung.core.Octets;

/** The test traffic of Q.782: a serial number, a length, and that many zeros. */
public final class TestTraffic {
    static final int SERIAL_OCTETS = 4;
    static final int LENGTH_OCTETS = 2;
    static final int HEADER = SERIAL_OCTETS + LENGTH_OCTETS;

    private TestTraffic() {}

    /** What follows the routing label in the shortest message with this serial number. */
    public static Octets data(long serial) {
        return data(serial, 0);
    }

    static Octets data(long serial, int filler) {
        return LowFirst.octets(serial, SERIAL_OCTETS)
                .concat(LowFirst.octets(filler, LENGTH_OCTETS))
                .concat(Octets.of(new byte[filler]));
    }

    public static Optional<Long> serial(Msu message) {
        return message.service() == Msu.TEST_TRAFFIC && message.data().length() >= HEADER
                ? Optional.of(LowFirst.number(message.data(), 0, SERIAL_OCTETS))
                : Optional.empty();
    }
}
