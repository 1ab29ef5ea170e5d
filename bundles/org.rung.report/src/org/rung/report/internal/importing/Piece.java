package org.rung.report.internal.importing;

import java.util.List;

/** A paragraph of a TSS&TP, and the part that it plays. */
sealed interface Piece {
    Line line();

    /** {@code number} is empty where a word processor supplies it. */
    record Heading(Line line, List<Integer> number, int level, String title) implements Piece {}

    /** The line that starts a purpose; the clause and the title may be empty. */
    record Header(Line line, String identifier, String clause, String title) implements Piece {
        /** What stands between the first part of the identifier and its serial number. */
        String group() {
            int first = identifier.indexOf('_');
            int last = identifier.lastIndexOf('_');
            return first < last ? identifier.substring(first + 1, last) : "";
        }
    }

    record Selector(Line line, boolean ofGroup, String text) implements Piece {}

    /** {@code opensPurpose} if it starts as the sentence of a purpose does. */
    record Text(Line line, boolean opensPurpose) implements Piece {}

    /** A page number, a running header or a line of the contents. */
    record Furniture(Line line) implements Piece {}
}
