package org.rung.protocol;

/** A message that cannot be put into octets, for instance because a value does not fit its field. */
public final class EncodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EncodeException(String problem) {
        super(problem);
    }
}
