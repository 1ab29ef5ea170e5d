package org.rung.core;

import java.util.Locale;

/** A finding about a user's file. */
public record Diagnostic(SourceLocation location, Severity severity, String message) {
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Diagnostic error(SourceLocation location, String message) {
        return new Diagnostic(location, Severity.ERROR, message);
    }

    public static Diagnostic warning(SourceLocation location, String message) {
        return new Diagnostic(location, Severity.WARNING, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
