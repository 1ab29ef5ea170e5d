package org.rung.report.internal.tsstp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.model.Group;
import org.rung.model.Item;
import org.rung.model.ItemReference;
import org.rung.model.Purpose;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.report.Catalogue;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.proforma.PixitProforma;

/** The annexes of a TSS&TP: what leads to which purposes, and the values that the purposes rest on. */
record Annexes(Catalogue catalogue, Composer out, PurposeWriter purposes) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    /** A longer list takes further rows, so that pages can break in it. */
    private static final int LINKS_A_ROW = 40;

    void write() {
        out.annex("Clauses and PICS items, and their TPs");
        clauses();
        items();
        if (!catalogue.inputs().isEmpty() || !purposes.doubts().isEmpty()) {
            out.annex("Values that the TPs rest on");
            values();
        }
    }

    private void clauses() {
        out.heading(2, "Clauses");
        Map<String, List<PurposeEntry>> byClause = new HashMap<>();
        catalogue
                .purposes()
                .forEach(entry -> clauseOf(entry)
                        .ifPresent(clause -> byClause.computeIfAbsent(clause, key -> new ArrayList<>())
                                .add(entry)));
        Map<String, String> sorted = new TreeMap<>();
        byClause.keySet().forEach(clause -> sorted.put(sortKey(clause) + "\0" + clause, clause));
        if (sorted.isEmpty()) {
            out.text("No TP names a clause.");
            return;
        }
        out.table(
                "TPs of each clause",
                List.of(Column.of("Clause", 1), Column.of("TPs", 2)),
                sorted.values().stream()
                        .flatMap(clause -> rows(List.of(out.cited(clause)), byClause.get(clause)))
                        .toList());
    }

    private Optional<String> clauseOf(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        Optional<String> ofGroup = entry.groups().stream()
                .map(Group::getClause)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner);
        String suite = catalogue.units().size() == 1 && catalogue.units().get(0) == entry.suite()
                ? ""
                : entry.suite().getName() + ": ";
        return Optional.ofNullable(purpose.getClause())
                .or(() -> Optional.ofNullable(purpose.getReference()))
                .or(() -> ofGroup)
                .map(suite::concat);
    }

    /** 6.8.3 comes before 6.8.10. */
    private static String sortKey(String clause) {
        return NUMBER.matcher(clause)
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    private void items() {
        out.heading(2, "PICS items");
        Map<Item, List<PurposeEntry>> byItem = new LinkedHashMap<>();
        catalogue
                .proformas()
                .forEach(proforma -> Proformas.items(proforma).forEach(item -> byItem.put(item, new ArrayList<>())));
        for (PurposeEntry entry : catalogue.purposes()) {
            entry.selections().stream()
                    .flatMap(selection -> Elements.inside(selection, ItemReference.class).stream())
                    .map(ItemReference::getItem)
                    .distinct()
                    .forEach(item -> byItem.computeIfAbsent(item, key -> new ArrayList<>())
                            .add(entry));
        }
        if (byItem.isEmpty()) {
            out.text("No TP depends on a PICS item.");
            return;
        }
        out.table(
                "TPs whose selection depends on each PICS item",
                List.of(Column.of("Item", 1), Column.of("Description", 3), Column.of("TPs", 5)),
                byItem.entrySet().stream()
                        .flatMap(each -> rows(
                                Row.of(each.getKey().getName(), each.getKey().getTitle())
                                        .cells(),
                                each.getValue()))
                        .toList());
    }

    private Stream<Row> rows(List<List<Span>> leading, List<PurposeEntry> entries) {
        return IntStream.iterate(0, from -> from == 0 || from < entries.size(), from -> from + LINKS_A_ROW)
                .mapToObj(from -> {
                    List<Span> links = new ArrayList<>();
                    for (PurposeEntry entry : entries.subList(from, Math.min(from + LINKS_A_ROW, entries.size()))) {
                        links.addAll(List.of(Span.of(links.isEmpty() ? "" : ", "), purposes.link(entry)));
                    }
                    return new Row(Stream.concat(
                                    leading.stream(), Stream.of(links.isEmpty() ? List.of(Span.of("none")) : links))
                            .toList());
                });
    }

    private void values() {
        if (!catalogue.inputs().isEmpty()) {
            out.heading(2, "PIXIT items");
            out.table(
                    "PIXIT items and their defaults",
                    List.of(Column.of("Item", 3), Column.of("Description", 7), Column.of("Default", 2)),
                    catalogue.inputs().stream()
                            .map(input -> Row.of(
                                    input.getName(), PixitProforma.describe(input), PixitProforma.defaultOf(input)))
                            .distinct()
                            .toList());
        }
        if (!purposes.doubts().isEmpty()) {
            out.heading(2, "Unverified codings");
            out.table(
                    "Codings that are not known for certain",
                    List.of(Column.of("Name", 1), Column.of("Why it is unverified", 2)),
                    purposes.doubts().entrySet().stream()
                            .map(doubt -> Row.of(doubt.getKey(), doubt.getValue()))
                            .toList());
        }
    }
}
