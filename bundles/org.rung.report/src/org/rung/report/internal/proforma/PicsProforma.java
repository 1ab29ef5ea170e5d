package org.rung.report.internal.proforma;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.Diagnostic;
import org.rung.model.Proforma;
import org.rung.model.Table;
import org.rung.model.query.Elements;
import org.rung.report.Catalogue;
import org.rung.report.Supplied;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Cover;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.tsstp.Front;

/** A PICS proforma in the order of ISO/IEC 9646-7, blank or filled in. */
public final class PicsProforma {
    private static final Map<String, String> IDENTIFICATION = identification();

    private final Optional<Supplied> statement;
    private final Composer out;

    private PicsProforma(Optional<Supplied> statement, Composer out) {
        this.statement = statement;
        this.out = out;
    }

    private static Map<String, String> identification() {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("date", "Date of the statement");
        labels.put("implementation", "Implementation (IUT)");
        labels.put("version", "Version");
        labels.put("system", "System under test");
        labels.put("supplier", "Product supplier");
        labels.put("client", "Client");
        labels.put("contact", "Contact person");
        return labels;
    }

    public static Document of(Catalogue catalogue, Optional<Supplied> statement) {
        Front front = new Front(catalogue);
        Cover cover = front.cover(
                "Protocol Implementation Conformance Statement (PICS)" + (statement.isPresent() ? "" : " proforma"));
        PicsProforma document = new PicsProforma(statement, new Composer(cover));
        document.out.contents();
        document.guidance();
        document.identify(catalogue, front);
        document.conformance(catalogue);
        catalogue.proformas().forEach(document::tables);
        return document.out.finish(cover.identity() + " PICS");
    }

    private void guidance() {
        out.heading(1, "How to read and complete the PICS");
        out.text("The supplier answers each item in the column Support: Y if the implementation supports it, N if it"
                + " does not, and N/A if the item does not apply. An item that lists allowed values also"
                + " needs the supported ones.");
        out.table(
                "Statuses",
                List.of(Column.of("Status", 1), Column.of("Meaning", 2)),
                List.of(
                        Row.of("m", "Mandatory"),
                        Row.of("o", "Optional"),
                        Row.of(
                                "o.1, o.2, ...",
                                "One of a group of options; the note under the table says how many are needed"),
                        Row.of("x", "Prohibited"),
                        Row.of("n/a", "Not applicable"),
                        Row.of("i", "Out of scope"),
                        Row.of("IF c THEN s ELSE t", "Status s if the answers make c true, and otherwise status t"),
                        Row.of("c: s", "Status s if the answers make c true, and otherwise not applicable")));
    }

    private void identify(Catalogue catalogue, Front front) {
        out.heading(1, "Identification of the implementation");
        Map<String, String> about = statement.map(Supplied::about).orElse(Map.of());
        out.form(Stream.concat(
                        IDENTIFICATION.keySet().stream(),
                        about.keySet().stream().sorted())
                .distinct()
                .map(key -> out.field(
                        IDENTIFICATION.getOrDefault(key, English.capital(key)), about.getOrDefault(key, "\n")))
                .toList());
        out.heading(1, "Identification of the protocol");
        out.text("This PICS is for \"" + catalogue.title() + "\""
                + (front.base().isEmpty() ? "." : ", as specified in " + front.base() + "."));
    }

    private void conformance(Catalogue catalogue) {
        out.heading(1, "Global statement of conformance");
        out.paragraph(Style.LEAD_IN, "Are all mandatory capabilities implemented?    [  ] Yes    [  ] No");
        out.labelled(
                Style.NO,
                "NOTE:",
                "No means that the implementation does not conform. The supplier then explains each mandatory item"
                        + " that it lacks.");
        statement.ifPresent(supplied -> {
            List<Diagnostic> findings = supplied.answers().review(catalogue.proformas());
            out.text("The answers below are those of " + supplied.fileName() + ". Their review against the proforma "
                    + (findings.isEmpty() ? "found nothing amiss." : "found this:"));
            out.bullets(findings.stream()
                    .map(finding -> (finding.isError() ? "Error: " : "Warning: ") + finding.message())
                    .toList());
        });
    }

    private void tables(Proforma proforma) {
        out.heading(1, Elements.titleOf(proforma));
        ItemRow.remarks(proforma).forEach(note -> out.labelled(Style.NO, "NOTE:", note));
        for (Table table : proforma.getTables()) {
            out.heading(2, table.getTitle());
            ItemRow.prerequisite(table).ifPresent(text -> out.paragraph(Style.LEAD_IN, text));
            out.paragraph(Style.TH, "Table " + table.getName() + ": " + table.getTitle());
            boolean valued = table.getItems().stream()
                    .anyMatch(item -> !item.getAllowed().isEmpty());
            List<Column> columns = List.of(
                    Column.of("Item", 8),
                    Column.of("Description", valued ? 22 : 36),
                    Column.of("Reference", 11),
                    Column.of("Status", 14),
                    Column.centred("Support", 11),
                    Column.of("Allowed values", 10),
                    Column.of("Supported values", 11));
            int count = columns.size() - (valued ? 0 : 2);
            List<Row> rows = new ArrayList<>();
            table.getItems()
                    .forEach(item -> rows.add(
                            new Row(row(ItemRow.of(item, statement)).cells().subList(0, count))));
            ItemRow.footnotes(table).forEach(note -> rows.add(Row.of(note)));
            out.table(columns.subList(0, count), rows);
        }
    }

    private Row row(ItemRow item) {
        String support = statement.isEmpty() ? "Y / N / N/A" : item.support();
        return Row.of(
                item.item(),
                item.description(),
                item.reference(),
                item.status(),
                support,
                item.allowed(),
                item.values());
    }
}
