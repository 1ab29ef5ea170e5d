package org.rung.report.internal.importing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;

/** A Jazzer target: the input is a document as text, as Markdown or, if it starts with a tag, as the body of a .docx. */
public final class ImportFuzzer {
    private static final Path FILE = Path.of("fuzz");

    private ImportFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        convert(input);
    }

    /** Empty if the input is refused. */
    static Optional<Conversion> convert(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            List<Line> lines = text.startsWith("<")
                    ? WordLines.of(FILE, input, Optional.of(input))
                    : TextLines.of(FILE, text, TextLines.isMarkdown(FILE, text));
            Conversion conversion = Conversion.of(FILE, lines, Optional.empty());
            conversion.leftovers().text();
            return Optional.of(conversion);
        } catch (InputException declared) {
            declared.location().orElseThrow();
            return Optional.empty();
        }
    }
}
