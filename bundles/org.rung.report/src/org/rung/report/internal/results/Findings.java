package org.rung.report.internal.results;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.report.Assessment;
import org.rung.report.ReportDetail;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.report.internal.doc.Block.Row;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Cover;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.run.RunWords;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** What both reports of a run state: every test with its outcome, and what the run falls short of. */
final class Findings {
    private final StoredRun run;
    private final Assessment assessment;
    private final List<Outcome> outcomes;
    private final Map<String, String> explanations;
    private final Map<ReportDetail, String> details;

    /** A test that the run never came to is listed as not run: a report must not look complete without it. */
    Findings(StoredRun run, Assessment assessment) {
        this.run = run;
        this.assessment = assessment;
        Map<String, Outcome> all = new LinkedHashMap<>();
        String reason = run.complete() ? "it was left out of this run" : "the run did not come to it";
        assessment
                .identifiers()
                .forEach(identifier -> all.put(identifier, Outcome.skipped(identifier, "", Verdict.NOT_RUN, reason)));
        run.outcomes().forEach(outcome -> all.put(outcome.identifier(), Placeless.of(outcome)));
        outcomes = List.copyOf(all.values());
        explanations = run.explanations();
        details = run.details();
    }

    RunDescription description() {
        return run.description();
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    long count(Verdict... verdicts) {
        return Stream.of(verdicts)
                .mapToLong(verdict -> RunWords.count(outcomes, verdict))
                .sum();
    }

    /** What the laboratory entered, or else what the PICS says. */
    String detail(ReportDetail detail) {
        boolean aboutIut = EnumSet.of(ReportDetail.IMPLEMENTATION, ReportDetail.VERSION, ReportDetail.CLIENT)
                .contains(detail);
        return details.getOrDefault(detail, aboutIut ? assessment.about().getOrDefault(detail.key(), "") : "");
    }

    /** Empty where none is needed and none is given. */
    Optional<String> explanation(Outcome outcome) {
        boolean needed = outcome.verdict().wasRun() && outcome.verdict() != Verdict.PASS;
        return Optional.ofNullable(explanations.get(outcome.identifier()))
                .or(() -> needed ? Optional.of("MISSING") : Optional.empty());
    }

    Optional<String> missingExplanations() {
        List<String> missing =
                run.unexplained().stream().map(Outcome::identifier).toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("No explanation has been given yet for " + Names.list(missing, "and") + ".");
    }

    /** What keeps the run from being the whole assessment of a real implementation. */
    List<String> warnings() {
        return Stream.of(
                        RunWords.simulatorWarning(description()),
                        Optional.of("The run was cut short.").filter(text -> !run.complete()),
                        assessment
                                .obstacle()
                                .map(why -> "The suite or PICS stored with the run could not be read, so tests that"
                                        + " were left out are not listed: "
                                        + why))
                .flatMap(Optional::stream)
                .toList();
    }

    Composer open(String kind) {
        RunDescription description = description();
        String number = detail(ReportDetail.NUMBER);
        String date = detail(ReportDetail.DATE);
        List<String> title = List.of(RunWords.title(description) + ";", kind);
        Composer out = new Composer(new Cover(
                number.isEmpty() ? description.name() : number,
                "",
                date.isEmpty() ? RunWords.time(description.started()).split(" ")[0] : date,
                description.subject(),
                title,
                detail(ReportDetail.LABORATORY),
                warnings()));
        out.contents();
        return out;
    }

    String header(String kind) {
        boolean simulated = description().method() == RunDescription.Method.SIMULATOR;
        return (simulated ? "SIMULATED: " : "") + kind + " "
                + English.join(", ", detail(ReportDetail.NUMBER), description().name());
    }

    List<Row> environment(Composer out) {
        RunDescription description = description();
        String resumed = run.resumed().stream()
                .map(time -> "resumed " + RunWords.time(time))
                .collect(Collectors.joining("\n"));
        return List.of(
                out.field("Test suite", RunWords.title(description)),
                out.field("Tested", description.subject()),
                out.field("Test method", RunWords.method(description)),
                out.field("Means of testing", "Rung"),
                out.field("Test bed", RunWords.fileName(description.bed())),
                out.field("PIXIT", RunWords.fileName(description.pixit())),
                out.field("Date of testing", English.join("\n", RunWords.time(description.started()), resumed)));
    }

    /** Fit for a line of its own. */
    static String reason(Outcome outcome) {
        return English.ended(English.capital(outcome.reason()));
    }
}
