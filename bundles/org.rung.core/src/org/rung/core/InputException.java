package org.rung.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Wrong use or unusable input. Fronts show the message alone, never a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient SourceLocation location;
    private final String problem;

    public InputException(String problem) {
        super(problem);
        this.location = null;
        this.problem = problem;
    }

    public InputException(SourceLocation location, String problem) {
        super(location + ": " + problem);
        this.location = location;
        this.problem = problem;
    }

    public InputException(Path file, String problem) {
        this(SourceLocation.of(file), problem);
    }

    /** Words a failed file operation; {@code action} is a verb such as "read". */
    public static InputException cannot(String action, Path file, IOException failure) {
        return new InputException(file, "cannot " + action + ": " + reason(failure));
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    public Optional<SourceLocation> location() {
        return Optional.ofNullable(location);
    }

    /** The cause, without the place. */
    public String problem() {
        return problem;
    }
}
