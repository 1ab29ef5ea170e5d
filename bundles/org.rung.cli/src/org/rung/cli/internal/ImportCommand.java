package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.report.Importer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turns an existing TSS&TP into a suite whose purposes are prose.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "DOCUMENT", description = "A .docx, text or Markdown file.")
    private Path document;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the suite.")
    private Path folder;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "The suite's protocol; unless given, the one that the document names.")
    private Optional<String> protocol = Optional.empty();

    @Option(names = "--force", description = "Replaces the files of an earlier import.")
    private boolean force;

    @Override
    public Integer call() {
        Importer.Result result = Importer.convert(document, folder, protocol, force);
        result.warnings().forEach(warning -> err().println(warning));
        out().println("Wrote " + SourceLocation.display(result.suite()) + " with "
                + Names.count(result.purposes(), "purpose") + ", as prose.");
        out().println(SourceLocation.display(result.unplaced()) + " lists "
                + Names.count(result.unplacedCount(), "paragraph") + " that the suite does not hold.");
        return ExitStatus.OK;
    }
}
