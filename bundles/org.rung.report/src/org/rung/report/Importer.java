package org.rung.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rung.core.AtomicFiles;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.TextFiles;
import org.rung.protocol.Protocols;
import org.rung.report.internal.importing.Conversion;
import org.rung.report.internal.importing.Line;
import org.rung.report.internal.importing.TextLines;
import org.rung.report.internal.importing.WordLines;

/** Turns an existing TSS&TP into a suite of prose purposes. */
public final class Importer {
    /**
     * @param suite the file of the suite
     * @param unplaced the file that lists all that the suite does not hold
     * @param warnings what had to be guessed, and what could not be placed among the purposes
     */
    public record Result(Path suite, int purposes, Path unplaced, int unplacedCount, List<Diagnostic> warnings) {}

    private Importer() {}

    /**
     * The names of the files that it writes are fixed, so nothing in a document can steer them.
     *
     * @param document a .docx, text or Markdown file
     * @param protocol empty to take the one that the document names
     * @param replace whether an earlier import may be overwritten, with any changes made to it since
     */
    public static Result convert(Path document, Path folder, Optional<String> protocol, boolean replace) {
        Conversion conversion = Conversion.of(
                document,
                lines(document),
                protocol.map(name -> Protocols.named(name).name()));
        Path suite = folder.resolve("suite.rung");
        Path unplaced = folder.resolve("unplaced.txt");
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(unplaced, conversion.leftovers().text());
        conversion.proforma().ifPresent(text -> files.put(folder.resolve(Conversion.PROFORMA_FILE), text));
        files.put(suite, conversion.suite());
        files.forEach((file, text) -> {
            if (!replace && Files.exists(file) && !TextFiles.read(file).equals(text)) {
                throw new InputException(
                        file, "this file is there already; choose another folder, or replace it with --force");
            }
        });
        files.forEach(AtomicFiles::write);
        return new Result(
                suite,
                conversion.purposes(),
                unplaced,
                conversion.leftovers().count(),
                conversion.leftovers().warnings());
    }

    private static List<Line> lines(Path document) {
        String name = document.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".docx")) {
            return WordLines.read(document);
        }
        if (name.matches("(?s).*\\.(doc|pdf|rtf|odt|html?)")) {
            throw new InputException(
                    document, "Rung imports .docx, text and Markdown; save the document as one of them");
        }
        String text = TextFiles.read(document);
        return TextLines.of(document, text, TextLines.isMarkdown(document, text));
    }
}
