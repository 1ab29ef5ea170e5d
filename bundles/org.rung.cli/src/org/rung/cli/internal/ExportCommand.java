package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.rung.app.ExportOptions;
import org.rung.app.Exports;
import org.rung.app.Plan;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes the TSS&TP, the PICS proforma or the PIXIT proforma of a suite.")
final class ExportCommand extends Subcommand {
    @Mixin
    private SuiteArguments suite;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .docx, .pdf or .html file; for a PICS also .xlsx.")
    private Path file;

    @Option(names = "--as", paramLabel = "tsstp|pics|pixit", description = "The kind of document; tsstp unless given.")
    private ExportOptions.Kind kind = ExportOptions.Kind.TSSTP;

    @Option(
            names = "--pics",
            paramLabel = "FILE",
            description = "Limits a TSS&TP to the selected purposes, or fills in a PICS.")
    private Optional<Path> pics = Optional.empty();

    @Option(names = "--pixit", paramLabel = "FILE", description = "Fills in a PIXIT.")
    private Optional<Path> pixit = Optional.empty();

    @Option(names = "--template", paramLabel = "FILE.docx", description = "Takes the styles of this document.")
    private Optional<Path> template = Optional.empty();

    @Option(names = "--ladders", description = "Adds a diagram to each purpose.")
    private boolean ladders;

    @Override
    public Integer call() {
        Plan plan = suite.plan();
        if (suite.isNarrowed() && plan.purposes().isEmpty() && plan.exemptions().isEmpty()) {
            throw new InputException("no purpose fits --only and --priority, so there is nothing to export");
        }
        Exports.write(plan, new ExportOptions(kind, file, pics, pixit, template, ladders));
        out().println("Wrote " + SourceLocation.display(file));
        return ExitStatus.OK;
    }
}
