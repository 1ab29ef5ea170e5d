package org.rung.app;

import java.util.List;
import java.util.stream.Collectors;
import org.rung.core.Diagnostic;

/** Files that a command needs have errors. */
public final class InvalidSourcesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> errors;

    private InvalidSourcesException(List<Diagnostic> errors) {
        super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.errors = errors;
    }

    /** Throws if any of the diagnostics is an error. */
    public static void refuse(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            throw new InvalidSourcesException(errors);
        }
    }

    public List<Diagnostic> errors() {
        return errors;
    }
}
