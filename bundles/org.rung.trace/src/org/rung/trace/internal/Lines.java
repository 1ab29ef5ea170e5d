package org.rung.trace.internal;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes lines for a consumer of events, which cannot throw checked exceptions. */
public record Lines(Appendable out) {
    public void print(String line) {
        try {
            out.append(line.stripTrailing() + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
