package org.rung.report.internal.importing;

import java.nio.file.Path;
import org.rung.core.InputException;

/**
 * A line of a text file, or a paragraph or table row of a Word file, without its markup.
 *
 * @param level the level of a heading, from 1; 0 for all else
 */
public record Line(int number, String text, int level, Role role) {
    public enum Role {
        /** It may go on in the next line. */
        WRAPPED,
        PARAGRAPH,
        TABLE_ROW,
        /** The header of a purpose in a document of Rung's. */
        IDENTIFIER,
        /** A line of the contents, or a running header. */
        FURNITURE
    }

    private static final int MOST_LINES = 500_000;

    /** Tabs stay, as they part columns; all other white space becomes one space. */
    static String tidy(String text) {
        return text.replaceAll("[\\p{Cf}]", "")
                .replace('\u2011', '-')
                .replaceAll("[[\\h\\v\\p{Cc}]&&[^\t]]+", " ")
                .replaceAll(" ?\t[ \t]*", "\t")
                .strip();
    }

    static void requireFew(Path file, int count) {
        if (count > MOST_LINES) {
            throw new InputException(file, "the document has more than the limit of " + MOST_LINES + " lines");
        }
    }
}
