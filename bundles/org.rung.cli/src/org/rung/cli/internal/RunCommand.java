package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.app.Baseline;
import org.rung.app.Pics;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.app.Tally;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs purposes, on the simulator or on the links of a bed.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Mixin
    private SuiteArguments suite;

    @Option(
            names = "--pics",
            paramLabel = "FILE",
            description = "Runs what this PICS statement selects (default: everything).")
    private Path pics;

    @Option(names = "--pixit", paramLabel = "FILE", description = "Values for the suite's inputs.")
    private Path pixit;

    @Option(names = "--bed", paramLabel = "FILE", description = "The links to the IUT (default: the simulator).")
    private Path bed;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            split = ",",
            description = "Gives the simulator a fault; see 'rung list SUITE --faults'.")
    private List<String> faults = new ArrayList<>();

    @Option(names = "--real-time", description = "Runs the simulator on the wall clock.")
    private boolean realTime;

    @Option(names = "--out", paramLabel = "DIR", description = "The run folder (default: rung-results).")
    private Path folder = Path.of("rung-results");

    @Option(names = "--resume", description = "Goes on with the run in the folder.")
    private boolean resume;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Compares the verdicts with these; only a difference is a finding.")
    private Path baselineFile;

    @Option(names = "--quiet", description = "Prints verdicts only, without ladders.")
    private boolean quiet;

    @Override
    public Integer call() {
        Plan plan = suite.plan();
        Optional<Baseline> baseline = Optional.ofNullable(baselineFile).map(Baseline::new);
        if (plan.purposes().isEmpty() && plan.exemptions().isEmpty()) {
            err().println(suite.nothingChosen());
            return ExitStatus.BROKEN;
        }
        RunOptions options = new RunOptions(
                folder,
                Optional.ofNullable(pics),
                Optional.ofNullable(pixit),
                Optional.ofNullable(bed),
                faults,
                realTime,
                resume);
        Progress progress =
                new Progress(out(), plan.purposes().size() + plan.exemptions().size(), !quiet);
        Run run;
        Tally tally;
        try (Spooler terminal = new Spooler(progress)) {
            run = new Run(plan, options, new TerminalPrompt(System.in, err(), terminal::catchUp));
            options.pics().ifPresent(file -> Results.warnOfReview(err(), Pics.load(file), plan.purposes()));
            run.undecided().forEach(line -> err().println(line));
            out().println(plan.title() + ": " + Names.count(plan.purposes().size(), "purpose") + " on "
                    + run.subject());
            tally = Interruption.during(err(), stop -> run.execute(terminal, stop));
        }
        progress.summarise(tally);
        Results.printFiles(out(), folder);
        if (!tally.anyRan() && run.undecided().isEmpty()) {
            err().println("rung: nothing ran");
        }
        int status = baseline.map(known -> compare(known, tally)).orElseGet(() -> ExitStatus.of(tally));
        return run.undecided().isEmpty() ? status : Math.max(status, ExitStatus.FINDINGS);
    }

    private int compare(Baseline baseline, Tally tally) {
        List<Diagnostic> differences = baseline.differences(tally.outcomes(), !suite.isNarrowed());
        differences.forEach(line -> out().println(line));
        if (differences.isEmpty()) {
            out().println("Every verdict is that of the baseline.");
            return tally.anyRan() ? ExitStatus.OK : ExitStatus.BROKEN;
        }
        return Math.max(ExitStatus.FINDINGS, ExitStatus.of(tally));
    }
}
