package org.rung.report.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.report.Assessment;
import org.rung.report.ReportDetail;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.run.RunWords;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The Protocol Conformance Test Report of ISO/IEC 9646-5. */
public final class Pctr {
    private final Findings findings;
    private final Optional<List<Diagnostic>> review;
    private final Composer out;
    private final List<String> reservations;

    private Pctr(StoredRun run, Assessment assessment) {
        findings = new Findings(run, assessment);
        review = assessment.review();
        out = findings.open("Protocol Conformance Test Report (PCTR)");
        reservations = findings.outcomes().stream()
                .flatMap(outcome -> outcome.reservations().stream())
                .distinct()
                .toList();
    }

    public static Document of(StoredRun run, Assessment assessment) {
        Pctr report = new Pctr(run, assessment);
        report.identification();
        report.summaries();
        report.campaign();
        report.observations();
        return report.out.finish(report.findings.header("PCTR"));
    }

    private void identification() {
        out.heading(1, "Identification summary");
        out.heading(2, "Protocol conformance test report");
        details(
                out.field("Signature", "\n\n"),
                ReportDetail.NUMBER,
                ReportDetail.DATE,
                ReportDetail.SCTR,
                ReportDetail.LABORATORY,
                ReportDetail.MANAGER,
                ReportDetail.CLIENT);
        out.heading(2, "IUT identification");
        details(
                out.field("PICS", RunWords.fileName(findings.description().pics())),
                ReportDetail.IMPLEMENTATION,
                ReportDetail.VERSION,
                ReportDetail.STANDARD,
                ReportDetail.PREVIOUS);
        out.heading(2, "Testing environment");
        List<Row> environment = new ArrayList<>(findings.environment(out));
        environment.add(out.field("Logs", "A capture, a ladder and a trace of each test, in the folder of the run"));
        environment.add(detail(ReportDetail.RETENTION));
        out.form(environment);
        out.heading(2, "Limits and reservation");
        findings.warnings().forEach(warning -> out.led(Style.NORMAL, warning, ""));
        out.text("The results hold only for what was tested, in the configuration and with the values given here.");
        if (!reservations.isEmpty()) {
            out.paragraph(Style.LEAD_IN, "Clause 6 shows which verdicts are subject to these reservations:");
            IntStream.range(0, reservations.size())
                    .forEach(i -> out.labelled(Style.NO, "R" + (i + 1), reservations.get(i)));
        }
        out.heading(2, "Comments");
        String comments = findings.detail(ReportDetail.COMMENTS);
        out.text(comments.isEmpty() ? "None." : comments);
    }

    private void details(Row last, ReportDetail... details) {
        out.form(Stream.concat(Stream.of(details).map(this::detail), Stream.of(last))
                .toList());
    }

    private Row detail(ReportDetail detail) {
        return out.field(detail.label(), findings.detail(detail));
    }

    private boolean breaksStaticRules() {
        return review.stream().flatMap(List::stream).anyMatch(Diagnostic::isError);
    }

    private void summaries() {
        out.heading(1, "IUT conformance status");
        out.led(Style.NORMAL, status(), "");
        long open = findings.count(Verdict.INCONCLUSIVE, Verdict.ERROR, Verdict.NOT_RUN);
        if (open > 0) {
            out.text(Names.count(open, "test") + (open == 1 ? " has" : " have")
                    + " neither passed nor failed (see clause 6).");
        }
        out.heading(1, "Static conformance summary");
        out.text(
                review.isEmpty()
                        ? "There was no static conformance review."
                        : "The PICS " + (breaksStaticRules() ? "is not" : "is")
                                + " consistent with the static conformance requirements.");
        out.heading(1, "Dynamic conformance summary");
        out.text(
                findings.count(Verdict.FAIL) > 0
                        ? "The test campaign revealed errors in the IUT."
                        : findings.count(Verdict.PASS) > 0
                                ? "The tests that reached a verdict revealed no errors in the IUT."
                                : "No test passed or failed.");
        out.text(English.ended(RunWords.tally(findings.outcomes())));
        out.heading(1, "Static conformance review report");
        List<String> mismatches = review.orElse(List.of()).stream()
                .map(finding -> (finding.isError() ? "Error: " : "Warning: ") + finding.message())
                .toList();
        out.text(
                review.isEmpty()
                        ? "There was no PICS to review."
                        : mismatches.isEmpty() ? "The review found no mismatch." : "The review found this:");
        out.bullets(mismatches);
    }

    /** The usual words of approval stand only over a whole run on real equipment. */
    private String status() {
        if (findings.description().method() == RunDescription.Method.SIMULATOR) {
            return "No statement of conformance is made: the tests ran on a simulator.";
        }
        if (findings.count(Verdict.FAIL) > 0 || breaksStaticRules()) {
            return "This assessment has shown the IUT to be non-conforming.";
        }
        if (findings.count(Verdict.PASS) == 0
                || findings.count(Verdict.INCONCLUSIVE, Verdict.ERROR, Verdict.NOT_RUN) > 0
                || !findings.warnings().isEmpty()) {
            return "No statement of conformance is made: the assessment is incomplete.";
        }
        return "This assessment has not shown the IUT to be non-conforming"
                + (reservations.isEmpty() ? "." : ", subject to the reservations in" + " clause 1.4.")
                + (review.isEmpty() ? " No PICS was reviewed." : "");
    }

    private void campaign() {
        out.heading(1, "Test campaign report");
        out.table(
                List.of(
                        Column.of("Test", 12),
                        Column.centred("Selected?", 6),
                        Column.centred("Run?", 4),
                        Column.centred("Verdict", 8),
                        Column.of("Observations", 22)),
                findings.outcomes().stream().map(this::row).toList());
    }

    private Row row(Outcome outcome) {
        Verdict verdict = outcome.verdict();
        String selected = verdict.wasRun() ? "yes" : verdict == Verdict.NOT_RUN ? "-" : "no";
        String marks = outcome.reservations().stream()
                .map(text -> "R" + (reservations.indexOf(text) + 1))
                .collect(Collectors.joining(", "));
        return Row.of(
                outcome.identifier(),
                selected,
                verdict.wasRun() ? "yes" : "no",
                verdict.toString(),
                English.join("\n", Findings.reason(outcome), marks.isEmpty() ? "" : "Reservations: " + marks));
    }

    private void observations() {
        out.heading(1, "Observations");
        List<Outcome> noted = findings.outcomes().stream()
                .filter(outcome -> findings.explanation(outcome).isPresent())
                .toList();
        if (noted.isEmpty()) {
            out.text("None.");
        }
        findings.missingExplanations().ifPresent(out::text);
        for (Outcome outcome : noted) {
            out.heading(2, English.join(" ", outcome.identifier(), outcome.title()));
            out.form(TracePack.particulars(outcome, findings, out));
        }
        TracePack.inputs(findings, out);
    }
}
