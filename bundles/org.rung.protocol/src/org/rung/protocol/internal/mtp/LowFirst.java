package org.rung.protocol.internal.mtp;

import java.util.stream.IntStream;
import org.rung.core.Octets;

/** Numbers whose least significant octet is sent first. */
final class LowFirst {
    private LowFirst() {}

    static Octets octets(long number, int count) {
        return Octets.of(IntStream.range(0, count)
                .map(index -> (int) (number >> Byte.SIZE * index))
                .toArray());
    }

    static long number(Octets octets, int offset, int count) {
        long number = 0;
        for (int i = count - 1; i >= 0; i--) {
            number = number << Byte.SIZE | octets.get(offset + i);
        }
        return number;
    }
}
