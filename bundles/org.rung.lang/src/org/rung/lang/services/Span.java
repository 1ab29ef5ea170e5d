package org.rung.lang.services;

/** A stretch of the text that a service was asked about. */
public record Span(int offset, int length) {
    public int end() {
        return offset + length;
    }
}
