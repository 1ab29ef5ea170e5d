package org.rung.trace.internal.layers;

import org.rung.core.Octets;

/** Numbers in network byte order. */
final class Numbers {
    private Numbers() {}

    static int half(Octets octets, int index) {
        return octets.get(index) << Byte.SIZE | octets.get(index + 1);
    }

    static int word(Octets octets, int index) {
        return half(octets, index) << Short.SIZE | half(octets, index + 2);
    }
}
