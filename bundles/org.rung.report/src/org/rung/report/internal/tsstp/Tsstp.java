package org.rung.report.internal.tsstp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.rung.model.Campaign;
import org.rung.model.Suite;
import org.rung.model.query.DocumentKey;
import org.rung.model.query.Elements;
import org.rung.report.Catalogue;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;

/** A Test Suite Structure and Test Purposes document, with the clauses of ETSI's. */
public final class Tsstp {
    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "ATS", "Abstract Test Suite",
            "IUT", "Implementation Under Test",
            "PICS", "Protocol Implementation Conformance Statement",
            "PIXIT", "Protocol Implementation eXtra Information for Testing",
            "TP", "Test Purpose",
            "TSS", "Test Suite Structure");

    private final Catalogue catalogue;
    private final Front front;
    private final Composer out;
    private final Citations citations;
    private final List<Branch> suites;
    private final PurposeWriter purposes;

    private Tsstp(Catalogue catalogue, boolean ladders) {
        this.catalogue = catalogue;
        front = new Front(catalogue);
        out = new Composer(front.cover());
        citations = new Citations(front.merged(DocumentKey.REFERENCE));
        out.citeWith(citations::cite);
        suites = Branch.of(catalogue);
        purposes = new PurposeWriter(out, ladders);
    }

    public static Document of(Catalogue catalogue, boolean ladders, List<String> limits) {
        Tsstp document = new Tsstp(catalogue, ladders);
        document.opening(limits);
        document.terms();
        document.structure();
        document.purposes();
        document.closing();
        return document.out.finish(document.front.cover().identity());
    }

    private void opening(List<String> limits) {
        List<String> keywords = front.texts(DocumentKey.KEYWORDS);
        List<String> notices = front.texts(DocumentKey.NOTICE);
        keywords.forEach(text -> out.led(Style.NORMAL, "Keywords:", text));
        notices.forEach(out::text);
        out.contents();
        out.unnumbered("Foreword");
        front.texts(
                        DocumentKey.FOREWORD,
                        "The present document was generated from the same text that selects and runs its tests.")
                .forEach(out::text);
        out.heading(1, "Scope");
        front.texts(
                        DocumentKey.SCOPE,
                        "The present document gives the Test Suite Structure and Test Purposes (TSS&TP) of \""
                                + catalogue.title() + "\".")
                .forEach(out::text);
        Elements.ofType(catalogue.units(), Campaign.class).forEach(purposes::annotations);
        limits.forEach(limit -> out.led(Style.NORMAL, "This is an extract.", limit));
        out.heading(1, "References");
        out.paragraph(
                Style.LEAD_IN,
                "The present document relies on those listed here. Where no edition is given, the latest one applies.");
        citations.list(out);
    }

    private void terms() {
        out.heading(1, "Definitions and abbreviations");
        out.heading(2, "Definitions");
        List<List<String>> definitions = front.merged(DocumentKey.DEFINITION);
        out.text(
                "The terms of " + Citations.CONCEPTS + " apply" + (definitions.isEmpty() ? "." : ", and so do these:"));
        definitions.forEach(entry -> out.led(Style.NORMAL, entry.get(0) + ":", entry.get(1)));
        out.heading(2, "Abbreviations");
        Map<String, String> abbreviations =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        abbreviations.putAll(ABBREVIATIONS);
        front.merged(DocumentKey.ABBREVIATION).forEach(entry -> abbreviations.put(entry.get(0), entry.get(1)));
        abbreviations.forEach((abbreviation, meaning) -> out.labelled(Style.EW, abbreviation, meaning));
    }

    private void structure() {
        out.heading(1, "Test Suite Structure (TSS)");
        out.paragraph(Style.LEAD_IN, "Figure 1 shows the groups, each with its name and the number of its TPs.");
        out.figure("Test suite structure", new StructureFigure(suites));
        if (catalogue.units().get(0) instanceof Campaign
                && !catalogue.purposes().isEmpty()) {
            out.text("The campaign runs its tests in the order of " + out.nextTable() + ".");
            out.table(
                    "Tests of the campaign",
                    List.of(Column.of("Test", 2), Column.of("Title", 6)),
                    catalogue.purposes().stream()
                            .map(entry -> Row.led(
                                    purposes.link(entry),
                                    entry.title()
                                            + Optional.ofNullable(
                                                            entry.purpose().getPriority())
                                                    .map(rank -> " (priority " + rank + ")")
                                                    .orElse("")))
                            .toList());
        }
        if (!catalogue.exemptions().isEmpty()) {
            out.text("The tests of " + out.nextTable() + " do not apply, and have no TP.");
            out.table(
                    "Tests that are not applicable",
                    List.of(Column.of("Test", 2), Column.of("Title", 3), Column.of("Reason", 4)),
                    catalogue.exemptions().stream()
                            .map(each -> Row.of(
                                    each.getName(), Objects.requireNonNullElse(each.getTitle(), ""), each.getReason()))
                            .toList());
        }
    }

    private void purposes() {
        out.heading(1, "Test Purposes (TP)");
        new Introduction(catalogue, front, out).write();
        for (Branch suite : suites) {
            out.heading(2, "TPs for " + suite.title());
            Front.entries((Suite) suite.container(), DocumentKey.CONVENTION).stream()
                    .flatMap(List::stream)
                    .forEach(out::text);
            purposes.branch(suite, 2);
        }
    }

    private void closing() {
        out.heading(1, "Compliance");
        List<String> compliance = front.texts(DocumentKey.COMPLIANCE);
        compliance.forEach(out::text);
        if (compliance.isEmpty()) {
            out.paragraph(Style.LEAD_IN, "To comply with the present document, an ATS shall:");
            out.labelled(Style.B1, "a)", "have a test case for each TP of clause 5 that its test method can test;");
            out.labelled(
                    Style.B1,
                    "b)",
                    "group its test cases as clause 4 does, and name groups and test cases as clause 5 does;");
            out.labelled(
                    Style.B1,
                    "c)",
                    "select each test case by the PICS items that select its TP and the groups around it;");
            out.labelled(Style.B1, "d)", "meet the requirements of " + Citations.SUITES + ".");
        }
        out.heading(1, "Requirements for a comprehensive testing service");
        front.texts(
                        DocumentKey.SERVICE,
                        "A testing service is comprehensive only if it offers at least the remote test method of "
                                + Citations.SUITES + ".")
                .forEach(out::text);
        new Annexes(catalogue, out, purposes).write();
        List<List<String>> bibliography = front.merged(DocumentKey.BIBLIOGRAPHY);
        if (!bibliography.isEmpty()) {
            out.unnumbered("Bibliography");
            bibliography.forEach(
                    entry -> out.add(new Block.Paragraph(Style.B1, "-", List.of(Span.of(Citations.entry(entry))), "")));
        }
        out.unnumbered("History");
        List<List<String>> history = front.own(DocumentKey.HISTORY);
        out.table(
                List.of(Column.of("Version", 1), Column.of("Date", 1), Column.of("Milestone", 3)),
                history.isEmpty()
                        ? List.of(Row.of(
                                front.text(DocumentKey.VERSION), front.text(DocumentKey.DATE), "The present document"))
                        : history.stream()
                                .map(entry -> Row.of(entry.toArray(String[]::new)))
                                .toList());
    }
}
