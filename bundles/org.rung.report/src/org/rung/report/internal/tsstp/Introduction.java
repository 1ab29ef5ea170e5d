package org.rung.report.internal.tsstp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rung.core.Names;
import org.rung.model.Suite;
import org.rung.model.query.DocumentKey;
import org.rung.report.Catalogue;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.prose.English;

/** Clause 5.1: how purposes are named, where they come from and how they are to be read. */
record Introduction(Catalogue catalogue, Front front, Composer out) {
    private static final Pattern FIELD = Pattern.compile("<(\\w+)>");

    void write() {
        out.heading(2, "Introduction");
        out.heading(3, "TP naming convention");
        out.paragraph(Style.LEAD_IN, "Each TP has an identifier of its own, formed as in " + out.nextTable() + ".");
        out.table("TP identifier naming convention", List.of(Column.of("Part", 1), Column.of("Meaning", 3)), naming());
        out.heading(3, "Source of TP definition");
        out.text(
                front.base().isEmpty()
                        ? "Each TP names its source where it has one."
                        : "The TPs are derived from " + front.base() + ".");
        out.heading(3, "TP structure");
        structure();
        out.heading(3, "Test strategy");
        front.texts(DocumentKey.STRATEGY, "The TPs judge only behaviour that can be observed from outside the IUT.")
                .forEach(out::text);
        out.text("A TP applies to an IUT if its PICS meets the selection of the TP and that of every group around"
                + " it. Without any selection, a TP always applies.");
    }

    private List<Row> naming() {
        List<Row> rows = new ArrayList<>();
        for (Suite suite : catalogue.suites()) {
            String scheme = Objects.requireNonNullElse(suite.getNaming(), "");
            String example = catalogue.purposes().stream()
                    .filter(entry -> entry.suite() == suite)
                    .findFirst()
                    .map(entry -> "for example " + entry.identifier())
                    .orElse("");
            rows.add(out.field("Identifier", English.join(", ", scheme.isEmpty() ? "Any name" : scheme, example)));
            FIELD.matcher(scheme)
                    .results()
                    .map(field -> field.group(1))
                    .distinct()
                    .forEach(field -> rows.add(Row.of("<" + field + ">", meaning(field, suite))));
        }
        return rows.isEmpty() ? List.of(out.field("Identifier", "Any name")) : rows;
    }

    private static String meaning(String field, Suite suite) {
        return switch (field) {
            case "ss" -> "The service or feature: " + suite.getName();
            case "group" -> "The name of the innermost group, as in figure 1";
            case "iut" -> "The type of IUT";
            default ->
                field.matches("n+")
                        ? "A sequential number of " + Names.count(field.length(), "digit")
                        : "Letters, digits or underscores";
        };
    }

    private void structure() {
        Map<Boolean, Long> sentences = catalogue.purposes().stream()
                .collect(Collectors.partitioningBy(PurposeWriter::isSentence, Collectors.counting()));
        List<Row> rows = new ArrayList<>(
                List.of(Row.of("Header", "The identifier, then the clause of the base standard or the title")));
        if (sentences.get(true) > 0) {
            rows.add(Row.of(
                    "Stimulus",
                    "Ensure that the IUT in <state>, when <condition>, on receipt of <message> or on expiry"
                            + " of <timer>,"));
            rows.add(Row.of("Reaction", "sends <message>, starts <timer> and enters <state>."));
            rows.add(
                    Row.of("Message", "a <type> message from or to <party> containing <element> with <field> <value>"));
        }
        if (sentences.get(false) > 0) {
            rows.add(Row.of("Form", "Test number, reference, configuration, title, purpose and pre-test conditions"));
            rows.add(Row.of("Message sequence", "The messages in their order, with what each must contain"));
            rows.add(Row.of("Description", "What the tester does and checks, step by step"));
        }
        rows.add(Row.of("Selection", "What the IUT must support, in words and as an expression of PICS items"));
        out.paragraph(Style.LEAD_IN, "The TPs are made of the parts in " + out.nextTable() + ".");
        out.table("Structure of a single TP", List.of(Column.of("TP part", 1), Column.of("Text", 3)), rows);
        out.labelled(
                Style.NO,
                "NOTE:",
                "A message is valid unless the TP calls it invalid. It has all its mandatory fields, and may have"
                        + " optional ones that the TP does not name. A name in angle brackets stands for a value that"
                        + " the PIXIT gives or the TP varies.");
    }
}
