package org.rung.protocol.internal.mtp;

/** A forward or backward sequence number with its indicator bit. */
public record SequenceNumber(int number, int indicator) {
    public static final int MODULUS = 128;
    public static final SequenceNumber INITIAL = new SequenceNumber(MODULUS - 1, 1);

    static SequenceNumber in(int octet) {
        return new SequenceNumber(octet % MODULUS, octet / MODULUS);
    }

    int octet() {
        return indicator * MODULUS + number;
    }

    public SequenceNumber plus(int steps) {
        return new SequenceNumber(Math.floorMod(number + steps, MODULUS), indicator);
    }

    public SequenceNumber inverted() {
        return new SequenceNumber(number, 1 - indicator);
    }

    /** How many steps lead from this number to another. */
    public int stepsTo(int other) {
        return Math.floorMod(other - number, MODULUS);
    }
}
