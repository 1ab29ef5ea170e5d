package org.rung.report.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.rung.core.Diagnostic;
import org.rung.core.SourceLocation;

/** What the importer could not place, and what it had to guess. */
public final class Leftovers {
    private record Entry(int line, String reason, String text) {}

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    Leftovers(Path file) {
        this.file = file;
    }

    /** Something that the user must look at. */
    void doubt(Line line, String problem) {
        warnings.add(Diagnostic.warning(new SourceLocation(file, line.number(), 0), problem));
        entries.add(new Entry(line.number(), problem, line.text()));
    }

    /** Something that a suite has no place for. */
    void aside(Piece piece) {
        if (!piece.line().text().isEmpty()) {
            entries.add(new Entry(
                    piece.line().number(),
                    piece instanceof Piece.Furniture ? "page furniture" : "outside the test purposes",
                    piece.line().text()));
        }
    }

    public List<Diagnostic> warnings() {
        return warnings.stream()
                .sorted(Comparator.comparingInt(warning -> warning.location().line()))
                .toList();
    }

    public int count() {
        return entries.size();
    }

    public String text() {
        return entries.stream()
                .sorted(Comparator.comparingInt(Entry::line))
                .map(entry -> entry.line() + " [" + entry.reason() + "] " + entry.text() + "\n")
                .collect(Collectors.joining(
                        "", "Not placed from " + file.getFileName() + ", by line or paragraph:\n\n", ""));
    }
}
