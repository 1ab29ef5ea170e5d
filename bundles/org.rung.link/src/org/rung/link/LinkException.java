package org.rung.link;

/** The tester or a link failed. The message says why, in the user's terms. */
public final class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean beyondTransport;

    public LinkException(String problem) {
        this(problem, false);
    }

    private LinkException(String problem, boolean beyondTransport) {
        super(problem);
        this.beyondTransport = beyondTransport;
    }

    /** Nothing is broken, but the transport cannot do what a purpose needs. That purpose is not run. */
    public static LinkException beyondTransport(String problem) {
        return new LinkException(problem, true);
    }

    public boolean isBeyondTransport() {
        return beyondTransport;
    }
}
