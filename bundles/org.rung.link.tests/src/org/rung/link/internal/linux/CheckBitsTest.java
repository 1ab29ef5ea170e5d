package org.rung.link.internal.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;

class CheckBitsTest {
    private static final Octets DIGITS = Octets.of("123456789".getBytes(StandardCharsets.US_ASCII));

    /** 0x906e is the check value of CRC-16/X-25; the low octet goes first. */
    @Test
    void areThoseOfHdlc() {
        assertEquals(DIGITS.concat(Octets.of(0x6e, 0x90)), CheckBits.appended(DIGITS, false));
        assertTrue(CheckBits.areRight(CheckBits.appended(DIGITS, false)));
    }

    @Test
    void wrongOnesAreNoticed() {
        assertFalse(CheckBits.areRight(CheckBits.appended(DIGITS, true)));
        assertFalse(CheckBits.areRight(Octets.of(0)));
    }
}
