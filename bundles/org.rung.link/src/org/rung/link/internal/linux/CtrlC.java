package org.rung.link.internal.linux;

import java.io.IOException;

/** A terminal sends Ctrl-C to Rung's children too, just when Rung needs one of them to release its calls. */
public final class CtrlC {
    private static final int SIGNAL = 2;

    /** Larger than any system's {@code struct sigaction}. */
    private static final int ACTION_SIZE = 512;

    private CtrlC() {}

    /**
     * A child inherits that a signal is ignored, so Rung ignores it for the moment of the start. Java could not undo that,
     * hence the C library; a system without one starts the child as any other.
     */
    public static synchronized Process startDeaf(ProcessBuilder builder) throws IOException {
        byte[] usual = new byte[ACTION_SIZE];
        try {
            Libc.sigaction(SIGNAL, null, usual);
            Libc.ignore(SIGNAL);
        } catch (LinkageError unavailable) {
            return builder.start();
        }
        try {
            return builder.start();
        } finally {
            Libc.sigaction(SIGNAL, usual, null);
        }
    }
}
