package org.rung.link.internal.linux;

import java.io.IOException;

/** A system call failed. */
final class Refusal extends IOException {
    static final int NOT_PERMITTED = 1;
    static final int INTERRUPTED = 4;
    static final int TRY_AGAIN = 11;
    static final int NO_ACCESS = 13;
    static final int BUSY = 16;
    static final int NO_DEVICE = 19;
    static final int INVALID = 22;
    static final int NO_PROTOCOL = 93;
    private static final long serialVersionUID = 1L;

    private final int errno;

    Refusal(int errno) {
        super(Libc.strerror(errno));
        this.errno = errno;
    }

    int errno() {
        return errno;
    }
}
