package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.rung.app.Audits;
import org.rung.app.Pixits;
import org.rung.app.Plan;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.engine.Audit;
import org.rung.engine.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "audit",
        description = "Shows that each purpose can fail: reruns it on the simulator with one thing wrong at a time.")
final class AuditCommand extends Subcommand {
    private record Audited(String identifier, int changes, List<String> findings) {}

    @Mixin
    private SuiteArguments suite;

    @Option(names = "--pixit", paramLabel = "FILE", description = "Values for the suite's inputs.")
    private Path pixit;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Plan plan = suite.plan();
        Inputs inputs = pixit == null ? Inputs.DEFAULTS : Pixits.load(pixit, plan);
        List<Audit.Result> results = Audits.of(plan, inputs, this::show);
        if (results.isEmpty()) {
            err().println(suite.nothingChosen());
            return ExitStatus.BROKEN;
        }
        int findings =
                results.stream().mapToInt(result -> result.findings().size()).sum();
        if (format.isJson()) {
            FormatOption.printJson(
                    out(),
                    results.stream()
                            .map(result -> new Audited(result.identifier(), result.changes(), findings(result)))
                            .toList());
        } else {
            int changes = results.stream().mapToInt(Audit.Result::changes).sum();
            out().println(Names.count(results.size(), "purpose") + ", " + Names.count(changes, "change") + ", "
                    + Names.count(findings, "finding"));
        }
        return findings == 0 ? ExitStatus.OK : ExitStatus.FINDINGS;
    }

    private void show(Audit.Result result) {
        if (format.isJson()) {
            return;
        }
        if (result.findings().isEmpty()) {
            out().printf("%-18s noticed each of %s%n", result.identifier(), Names.count(result.changes(), "change"));
        }
        findings(result).forEach(line -> out().println(line));
    }

    private static List<String> findings(Audit.Result result) {
        return result.findings().stream()
                .map(finding -> Diagnostic.error(finding.source(), finding.identifier() + ": " + finding.problem())
                        .toString())
                .toList();
    }
}
