package org.rung.protocol;

/** Octets that are not a message of the protocol. The only exception that a decoder may throw. */
public final class DecodeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int offset;

    /** {@code offset} counts from 0; the message counts octets from 1, as the standards do. */
    public DecodeException(int offset, String problem) {
        super("octet " + (offset + 1) + ": " + problem);
        this.offset = offset;
    }

    public int offset() {
        return offset;
    }
}
