package org.rung.core;

import java.nio.file.Path;

/** A place in a user's file. Line and column count from 1; 0 means that only the file is known. */
public record SourceLocation(Path file, int line, int column) {
    public static SourceLocation of(Path file) {
        return new SourceLocation(file, 0, 0);
    }

    /** The shortest name that finds the file from the working folder without climbing out of it. */
    public static String display(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute).toString();
    }

    @Override
    public String toString() {
        return display(file) + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
