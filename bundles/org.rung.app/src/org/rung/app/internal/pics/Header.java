package org.rung.app.internal.pics;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;

/** Which column holds what; 0 for a column that is not there. */
record Header(int item, int support, int values, int proforma) {
    private static final List<String> ITEM = List.of("item", "picsitem", "itemno", "itemnumber", "itemid", "items");
    private static final List<String> SUPPORT = List.of("support", "answer", "supported");
    private static final List<String> VALUES = List.of(
            "supportedvalues", "supportedvalue", "valuessupported", "valuesupported", "values", "value", "supported");

    static Optional<Header> of(Path file, Row row) {
        List<Integer> items = columns(row, ITEM, List.of());
        List<Integer> supports = columns(row, SUPPORT, List.of());
        if (items.isEmpty() || supports.isEmpty()) {
            return Optional.empty();
        }
        if (items.size() > 1 || supports.size() > 1) {
            int second = (supports.size() > 1 ? supports : items).get(1);
            throw new InputException(
                    new SourceLocation(file, row.number(), second),
                    "there is more than one column of " + (supports.size() > 1 ? "answers" : "items") + "; keep one");
        }
        return Optional.of(new Header(
                items.get(0),
                supports.get(0),
                first(columns(row, VALUES, supports)),
                first(columns(row, List.of("proforma"), List.of()))));
    }

    /** The columns under the best of some titles that the row has. */
    private static List<Integer> columns(Row row, List<String> titles, List<Integer> taken) {
        List<Integer> free = row.cells().keySet().stream()
                .filter(column -> !taken.contains(column))
                .toList();
        List<String> found =
                free.stream().map(column -> title(row.cell(column))).toList();
        return titles.stream()
                .filter(found::contains)
                .findFirst()
                .map(best -> free.stream()
                        .filter(column -> title(row.cell(column)).equals(best))
                        .toList())
                .orElse(List.of());
    }

    /** "Support (Y/N)" is "support". */
    private static String title(String cell) {
        return cell.toLowerCase(Locale.ROOT)
                .replaceFirst("[(\\[].*|\\by(es)? ?/.*", "")
                .replaceAll("[^\\p{L}]", "");
    }

    private static int first(List<Integer> columns) {
        return columns.isEmpty() ? 0 : columns.get(0);
    }
}
