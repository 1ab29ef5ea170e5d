package org.rung.report.internal.doc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that takes the width of a page. A line feed in a text breaks the line. */
public sealed interface Block {
    /**
     * @param label a number or term that hangs before the text; may be empty
     * @param anchor the name by which spans refer to the paragraph; may be empty
     */
    record Paragraph(Style style, String label, List<Span> spans, String anchor) implements Block {
        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    /** {@code share} is the column's part of the width; a table whose columns have no titles has no header row. */
    record Column(String title, int share, boolean centred) {
        public static Column of(String title, int share) {
            return new Column(title, share, false);
        }

        public static Column centred(String title, int share) {
            return new Column(title, share, true);
        }
    }

    /** A row of one cell spans all columns. */
    record Row(List<List<Span>> cells) {
        public static Row of(String... texts) {
            return new Row(Stream.of(texts).map(text -> List.of(Span.of(text))).toList());
        }

        /** A row whose first cell stands out. */
        public static Row led(Span first, String... rest) {
            return new Row(Stream.concat(Stream.of(List.of(first)), of(rest).cells().stream())
                    .toList());
        }
    }

    record Table(List<Column> columns, List<Row> rows) implements Block {
        private static final int FEW_ROWS = 12;
        private static final int LITTLE_TEXT = 900;

        public Optional<Row> header() {
            return columns.stream().allMatch(column -> column.title().isEmpty())
                    ? Optional.empty()
                    : Optional.of(Row.of(columns.stream().map(Column::title).toArray(String[]::new)));
        }

        /** In twips. */
        public int width(Row row, int column) {
            return row.cells().size() == 1 ? Page.TEXT_WIDTH : width(column);
        }

        public int width(int column) {
            return Page.TEXT_WIDTH
                    * columns.get(column).share()
                    / columns.stream().mapToInt(Column::share).sum();
        }

        private boolean isShort() {
            return rows.size() <= FEW_ROWS
                    && rows.stream()
                                    .flatMap(row -> row.cells().stream())
                                    .flatMap(List::stream)
                                    .mapToInt(span -> span.text().length())
                                    .sum()
                            <= LITTLE_TEXT;
        }

        /** A short table stays on one page. A long one may break, but not after its first row or before its last. */
        public Style style(int row, int column) {
            boolean kept = row < rows.size() - 1 && (isShort() || row == 0 || row == rows.size() - 2);
            if (columns.get(column).centred() && rows.get(row).cells().size() > 1) {
                return kept ? Style.TAC : Style.TAC_FREE;
            }
            return kept ? Style.TAL : Style.TAL_FREE;
        }
    }

    /** {@code description} stands in for the drawing where it cannot be seen. */
    record Figure(String description, Drawing drawing) implements Block {}

    record Contents() implements Block {}

    record PageBreak() implements Block {}
}
