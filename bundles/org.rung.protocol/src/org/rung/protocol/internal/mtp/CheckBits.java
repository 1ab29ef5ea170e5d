package org.rung.protocol.internal.mtp;

import org.rung.core.Octets;

/** The 16 check bits of a signal unit (Q.703, 4.2). */
final class CheckBits {
    static final int OCTETS = 2;

    private static final int ALL_ONES = 0xffff;
    /** x^16 + x^12 + x^5 + 1, for bits that are sent lowest first. */
    private static final int POLYNOMIAL = 0x8408;

    private CheckBits() {}

    static Octets of(Octets unit, boolean right) {
        int remainder = ALL_ONES;
        for (int i = 0; i < unit.length(); i++) {
            remainder ^= unit.get(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder >> 1 ^ (remainder & 1) * POLYNOMIAL;
            }
        }
        int bits = right ? remainder ^ ALL_ONES : remainder;
        return Octets.of(bits, bits >> Byte.SIZE);
    }
}
