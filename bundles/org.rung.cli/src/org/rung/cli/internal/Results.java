package org.rung.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.rung.app.Pics;
import org.rung.core.Diagnostic;
import org.rung.core.SourceLocation;
import org.rung.model.pics.Proformas;
import org.rung.model.query.PurposeEntry;
import org.rung.trace.Outcome;

/** Prints verdicts, and where the results of a run are. */
final class Results {
    private Results() {}

    static void printVerdict(PrintWriter out, Outcome outcome) {
        String detail = outcome.reason().isEmpty() ? outcome.title() : outcome.reason();
        out.println(String.format("%-14s %-12s %s", outcome.identifier(), outcome.verdict(), detail)
                .stripTrailing()
                .replaceAll("\\p{Cntrl}", " "));
    }

    /** A statement that fails the static review still selects; the laboratory decides whether to go on. */
    static void warnOfReview(PrintWriter err, Pics pics, List<PurposeEntry> purposes) {
        pics.review(Proformas.of(purposes)).stream()
                .filter(Diagnostic::isError)
                .forEach(finding -> err.println(Diagnostic.warning(finding.location(), finding.message())));
    }

    static void printFiles(PrintWriter out, Path folder) {
        out.println("Report:   " + SourceLocation.display(folder.resolve("report.html")));
        out.println("Ladders:  " + SourceLocation.display(folder) + File.separator
                + "*.svg, with a capture (.pcapng) and a trace (.txt) beside each");
    }
}
