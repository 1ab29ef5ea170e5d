package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rung.app.Judge;
import org.rung.app.Plan;
import org.rung.core.Diagnostic;
import org.rung.core.Durations;
import org.rung.core.Printable;
import org.rung.core.SourceLocation;
import org.rung.engine.Bench;
import org.rung.engine.Watcher;
import org.rung.model.query.PurposeEntry;
import org.rung.trace.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "judge", description = "Gives verdicts on the calls in a capture.", sortOptions = false)
final class JudgeCommand extends Subcommand {
    @Mixin
    private SuiteArguments suite;

    @Parameters(index = "1", paramLabel = "CAPTURE", description = "A pcap or pcapng file, which may be gzipped.")
    private Path capture;

    @Option(
            names = "--pixit",
            paramLabel = "FILE",
            description = "Compares fields with these values (default: with none).")
    private Path pixit;

    @Option(
            names = "--circuit",
            paramLabel = "NUMBER",
            split = ",",
            description = "Only the calls that begin on these circuits or call references.")
    private Set<Long> circuits = new HashSet<>();

    @Option(
            names = "--patience",
            paramLabel = "TIME",
            description = "How long an arrow without a window may take (default: 10 s).")
    private String patience;

    @Option(
            names = "--settle",
            paramLabel = "TIME",
            description = "How long after its last arrow a call is still judged (default: 500 ms).")
    private String settle;

    @Option(names = "--plain", description = "Passes over what a run has noted in its own capture.")
    private boolean plain;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes a run folder, with a report and ladders.")
    private Path folder;

    @Option(names = "--quiet", description = "Prints the verdicts of purposes, without those of their calls.")
    private boolean quiet;

    @Override
    public Integer call() {
        Plan plan = suite.plan();
        if (plan.purposes().isEmpty()) {
            err().println(suite.nothingChosen());
            return ExitStatus.BROKEN;
        }
        Judge.Result result = new Judge(
                        plan,
                        new Judge.Options(
                                capture,
                                Optional.ofNullable(pixit),
                                Optional.ofNullable(folder),
                                circuits,
                                patience == null ? Bench.USUAL_PATIENCE : Durations.parse(patience),
                                settle == null ? Bench.USUAL_SETTLE : Durations.parse(settle),
                                plain))
                .execute(this::judged, this::finished);
        result.flaws().forEach(flaw -> err().println(Diagnostic.error(SourceLocation.of(capture), flaw)));
        out().println();
        out().println(result.tally());
        if (folder != null) {
            Results.printFiles(out(), folder);
        }
        return ExitStatus.of(result.tally());
    }

    private void judged(PurposeEntry purpose, Watcher.Call call) {
        if (!quiet) {
            // Unlike println, this does not flush, which a million calls would feel.
            out().print(Printable.of(
                            "  " + purpose.identifier() + " " + (call.label().isEmpty() ? "trial" : call.label()) + ": "
                                    + call.verdict() + (call.reason().isEmpty() ? "" : ": " + call.reason()))
                    + System.lineSeparator());
        }
    }

    private void finished(Outcome outcome) {
        Results.printVerdict(out(), outcome);
        outcome.reservations().forEach(reservation -> out().println("  reservation: " + Printable.of(reservation)));
    }
}
