package org.rung.link;

/** The tester or a link failed. The message says why, in the user's terms. */
public final class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LinkException(String problem) {
        super(problem);
    }
}
