package org.rung.trace.internal.layers;

import org.rung.core.Octets;

/** The two check octets of HDLC, which some captures keep. */
final class CheckOctets {
    static final int LENGTH = 2;

    private static final int REVERSED_POLYNOMIAL = 0x8408;
    private static final int GOOD_REMAINDER = 0xf0b8;

    private CheckOctets() {}

    static boolean areRight(Octets frame) {
        int remainder = 0xffff;
        for (int i = 0; i < frame.length(); i++) {
            remainder ^= frame.get(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder >> 1 ^ ((remainder & 1) == 0 ? 0 : REVERSED_POLYNOMIAL);
            }
        }
        return frame.length() > LENGTH && remainder == GOOD_REMAINDER;
    }

    static Octets removed(Octets frame) {
        return frame.slice(0, frame.length() - LENGTH);
    }
}
