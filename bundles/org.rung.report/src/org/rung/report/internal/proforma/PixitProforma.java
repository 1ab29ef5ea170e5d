package org.rung.report.internal.proforma;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rung.model.Input;
import org.rung.report.Catalogue;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Cover;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.prose.Terms;
import org.rung.report.internal.tsstp.Front;

/** A PIXIT proforma, with the headings of ISO/IEC 9646-5. */
public final class PixitProforma {
    private PixitProforma() {}

    public static Document of(Catalogue catalogue, Map<String, String> given) {
        Front front = new Front(catalogue);
        Cover cover = front.cover(
                "Protocol Implementation eXtra Information for Testing (PIXIT)" + (given.isEmpty() ? " proforma" : ""));
        Composer out = new Composer(cover);
        out.contents();
        blanks(out, "Identification summary", "PIXIT number", "Date of issue", "Issued to");
        out.heading(1, "Abstract test suite summary");
        out.form(List.of(
                out.field("Protocol specification", front.base()),
                out.field("Test suite", catalogue.title()),
                out.field("Test method", "Remote")));
        blanks(out, "Test laboratory", "Name", "Manager", "Means of testing", "Access points");
        blanks(out, "Client identification", "Name", "Test manager", "Facilities required");
        blanks(
                out,
                "System under test",
                "Name and version",
                "Configuration",
                "Implementation (IUT)",
                "PICS reference",
                "Limitations");
        blanks(out, "Ancillary protocols", "Protocols and versions", "Their PICS and PIXIT");
        out.heading(1, "Protocol information");
        if (catalogue.inputs().isEmpty()) {
            out.text("The tests need no values.");
        } else {
            out.text("The client gives a value in " + out.nextTable()
                    + " wherever there is no default or the default does not fit. A placeholder must be"
                    + " replaced before tests run on a real link.");
            out.table(
                    "PIXIT items",
                    List.of(
                            Column.of("Item", 12),
                            Column.of("Description", 15),
                            Column.of("Type", 5),
                            Column.of("Default", 8),
                            Column.of("Value", 8)),
                    catalogue.inputs().stream()
                            .map(input -> Row.of(
                                    input.getName(),
                                    describe(input),
                                    input.getType(),
                                    defaultOf(input),
                                    given.getOrDefault(input.getName(), "")))
                            .distinct()
                            .toList());
        }
        return out.finish(cover.identity() + " PIXIT");
    }

    private static void blanks(Composer out, String heading, String... fields) {
        out.heading(1, heading);
        out.form(Stream.of(fields).map(field -> out.field(field, "\n")).toList());
    }

    /** The question, the values allowed, and why the default cannot be relied on if it cannot. */
    public static String describe(Input input) {
        return English.join(
                "\n",
                input.getTitle(),
                input.getAllowed().isEmpty() ? "" : "Allowed: " + Terms.plain(input.getAllowed()),
                input.getPlaceholder() == null ? "" : "The default is a placeholder: " + input.getPlaceholder(),
                input.getUnverified() == null ? "" : "The default is unverified: " + input.getUnverified());
    }

    public static String defaultOf(Input input) {
        return input.getDefaultValue() == null ? "none" : Terms.plain(input.getDefaultValue());
    }
}
