package org.rung.report.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.rung.report.Assessment;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.LadderDrawing;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.layout.Layout;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.run.RunWords;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.TraceText;

/** For each test of a run: the verdict, any deviation with its explanation, the ladder, and every field of every message. */
public final class TracePack {
    /** A trace's column of times is this wide. What lies under a timed line is indented further. */
    private static final String TIME_COLUMN = " ".repeat(12);

    private static final double LEAST_LADDER = 150;
    private static final double CAPTION_ROOM = 45;

    private TracePack() {}

    public static Document of(StoredRun run, Assessment assessment) {
        Findings findings = new Findings(run, assessment);
        Composer out = findings.open("Test results with signalling traces");
        out.heading(1, "Summary");
        findings.warnings().forEach(warning -> out.led(Style.NORMAL, warning, ""));
        out.form(findings.environment(out));
        out.text(English.ended(RunWords.tally(findings.outcomes())));
        findings.missingExplanations().ifPresent(text -> out.led(Style.NORMAL, text, ""));
        out.table(
                List.of(
                        Column.of("Test", 12),
                        Column.of("Title", 14),
                        Column.centred("Verdict", 8),
                        Column.of("Reason", 18)),
                findings.outcomes().stream()
                        .map(outcome -> Row.of(
                                outcome.identifier(),
                                outcome.title(),
                                outcome.verdict().toString(),
                                Findings.reason(outcome)))
                        .toList());

        List<Outcome> played = findings.outcomes().stream()
                .filter(outcome -> outcome.verdict().wasRun())
                .toList();

        for (Outcome outcome : played) {
            List<Event> events =
                    run.events(outcome.identifier()).stream().map(Placeless::of).toList();
            out.chapter(English.join(" ", outcome.identifier(), outcome.title()));
            out.form(particulars(outcome, findings, out));
            double room = Math.max(LEAST_LADDER, new Layout(out.chapterSoFar()).room() - CAPTION_ROOM);
            out.figure("Messages of " + outcome.identifier(), new LadderDrawing(Ladder.of(events), room));
            out.led(Style.LEAD_IN, "Trace", "(times in seconds)");
            TraceText.of(events).lines().forEach(line -> trace(line, out));
        }
        inputs(findings, out);
        return out.finish(findings.header("Traces"));
    }

    private static void trace(String line, Composer out) {
        if (line.startsWith(TIME_COLUMN)) {
            out.paragraph(Style.PL_DETAIL, line.substring(TIME_COLUMN.length()));
        } else if (!line.isBlank()) {
            out.paragraph(Style.PL_ITEM, line.strip());
        }
    }

    static List<Row> particulars(Outcome outcome, Findings findings, Composer out) {
        List<Row> rows =
                new ArrayList<>(List.of(out.field("Verdict", outcome.verdict().toString())));
        outcome.deviations()
                .forEach(deviation -> rows.add(out.field(
                        "Deviation", String.join("\n", deviation.lines()).replaceAll(": +", ": "))));
        if (outcome.deviations().isEmpty() && !outcome.reason().isEmpty()) {
            rows.add(out.field("Reason", Findings.reason(outcome)));
        }
        findings.explanation(outcome).ifPresent(text -> rows.add(out.field("Explanation", text)));
        outcome.reservations().forEach(text -> rows.add(out.field("Reservation", text)));
        return rows;
    }

    static void inputs(Findings findings, Composer out) {
        List<RunDescription.InputValue> inputs = findings.description().inputs();
        if (!inputs.isEmpty()) {
            out.annex("PIXIT values");
            out.table(
                    List.of(
                            Column.of("Item", 3),
                            Column.of("Description", 4),
                            Column.of("Value", 2),
                            Column.of("Origin", 3)),
                    inputs.stream()
                            .map(input -> Row.of(input.name(), input.question(), input.value(), RunWords.origin(input)))
                            .toList());
        }
    }
}
