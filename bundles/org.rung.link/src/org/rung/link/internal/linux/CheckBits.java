package org.rung.link.internal.linux;

import org.rung.core.Octets;

/** The 16 check bits of HDLC, as Q.703 and Q.921 have them. */
final class CheckBits {
    static final int OCTETS = 2;
    private static final int REVERSED_POLYNOMIAL = 0x8408;
    private static final int ALL = 0xffff;

    private CheckBits() {}

    static Octets appended(Octets frame, boolean wrong) {
        int remainder = ALL;
        for (int i = 0; i < frame.length(); i++) {
            remainder ^= frame.get(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                remainder = remainder >> 1 ^ ((remainder & 1) == 0 ? 0 : REVERSED_POLYNOMIAL);
            }
        }
        int bits = wrong ? remainder : remainder ^ ALL;
        return frame.concat(Octets.of(bits, bits >> Byte.SIZE));
    }

    static boolean areRight(Octets checked) {
        return checked.length() >= OCTETS
                && checked.equals(appended(checked.slice(0, checked.length() - OCTETS), false));
    }
}
