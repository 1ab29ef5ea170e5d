package org.rung.cli.internal;

import java.nio.file.Path;
import org.rung.app.ExportOptions;
import org.rung.app.Exports;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.app.ShippedSuites;
import org.rung.app.Tally;
import org.rung.core.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Checks, runs and exports the shipped suites on the simulator.")
final class DemoCommand extends Subcommand {
    private static final String DOCUMENT = "tsstp.docx";

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: rung-demo).")
    private Path folder = Path.of("rung-demo");

    @Override
    public Integer call() {
        out().println("Checking, running and exporting the shipped suites on Rung's simulated exchanges.");
        out().println("Each has its results in " + SourceLocation.display(folder) + ".");
        out().println();
        int status = ExitStatus.OK;
        for (String name : ShippedSuites.names()) {
            Plan plan = Plan.load(ShippedSuites.folder().resolve(name));
            Path results = folder.resolve(name);
            Tally tally = new Run(plan, RunOptions.into(results), new TerminalPrompt(System.in, err()))
                    .execute(event -> {}, () -> false);
            Exports.write(plan, ExportOptions.of(ExportOptions.Kind.TSSTP, results.resolve(DOCUMENT)));
            if (name.equals(ShippedSuites.SAMPLE)) {
                showWhole(plan, tally, results);
            } else {
                out().printf("%-14s %-22s %s%n", name, tally, plan.title());
            }
            status = Math.max(status, ExitStatus.of(tally));
        }
        return status;
    }

    private void showWhole(Plan plan, Tally tally, Path results) {
        out().println();
        out().println(plan.title());
        tally.outcomes().forEach(outcome -> Results.printVerdict(out(), outcome));
        out().println();
        out().println(tally);
        Results.printFiles(out(), results);
        out().println("Document: " + SourceLocation.display(results.resolve(DOCUMENT)));
    }
}
