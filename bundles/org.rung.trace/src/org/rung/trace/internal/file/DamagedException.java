package org.rung.trace.internal.file;

import java.io.IOException;

/** The structure of a capture file is broken, so that nothing after this place can be found. */
public final class DamagedException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedException(String problem) {
        super(problem);
    }
}
