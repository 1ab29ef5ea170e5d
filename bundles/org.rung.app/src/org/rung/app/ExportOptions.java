package org.rung.app;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What {@link Exports} is to write.
 *
 * @param file its ending gives the format
 * @param pics limits a TSS&TP to the selected purposes, and fills in a PICS
 * @param pixit fills in a PIXIT
 * @param template a .docx whose styles a .docx takes
 * @param ladders whether each purpose of a TSS&TP gets a diagram
 */
public record ExportOptions(
        Kind kind, Path file, Optional<Path> pics, Optional<Path> pixit, Optional<Path> template, boolean ladders) {
    public enum Kind {
        TSSTP,
        PICS,
        PIXIT
    }

    public static ExportOptions of(Kind kind, Path file) {
        return new ExportOptions(kind, file, Optional.empty(), Optional.empty(), Optional.empty(), false);
    }
}
