package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.app.Reports;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.report.ReportDetail;
import org.rung.report.StoredRun;
import org.rung.trace.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes the test report or the trace pack of a run, and stores explanations with the run.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "RUN", description = "The folder of a run.")
    private Path folder;

    @Option(names = "--as", paramLabel = "pctr|traces", description = "The kind of report; pctr unless given.")
    private Optional<Reports.Kind> kind = Optional.empty();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .docx, .pdf or .html file. Without it, lists the missing explanations.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--template", paramLabel = "FILE.docx", description = "Takes the styles of this document.")
    private Optional<Path> template = Optional.empty();

    @Option(
            names = "--explain",
            paramLabel = "ID=TEXT",
            description = "Explains a deviation. An empty text removes the explanation.")
    private Map<String, String> explanations = new LinkedHashMap<>();

    @Option(
            names = "--detail",
            paramLabel = "KEY=TEXT",
            description = "Stores a particular of the report: ${COMPLETION-CANDIDATES}.",
            completionCandidates = DetailKeys.class)
    private Map<ReportDetail, String> details = new LinkedHashMap<>();

    static final class DetailKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(ReportDetail.values()).map(ReportDetail::key).iterator();
        }
    }

    @Override
    public Integer call() {
        if (file.isEmpty() && (kind.isPresent() || template.isPresent())) {
            throw new InputException("give the file of the report with --out");
        }
        StoredRun run = StoredRun.open(folder);
        explanations.forEach(run::explain);
        details.forEach(run::detail);
        file.ifPresent(report -> {
            Reports.write(run, kind.orElse(Reports.Kind.PCTR), report, template);
            out().println("Wrote " + SourceLocation.display(report));
        });
        List<Outcome> missing = run.unexplained();
        missing.forEach(outcome -> out().println(outcome.identifier() + " has no explanation (" + outcome.verdict()
                + ": " + outcome.reason() + ")"));
        if (!missing.isEmpty()) {
            out().println("Enter each with --explain '" + missing.get(0).identifier() + "=TEXT'.");
        } else if (file.isEmpty()) {
            out().println("No explanation is missing.");
        }
        return ExitStatus.OK;
    }
}
