package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rung.app.Checkup;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks files, and prints diagnostics as file:line:column: severity: message.")
final class CheckCommand extends Subcommand {
    private record Finding(String file, int line, int column, String severity, String message) {
        static Finding of(Diagnostic diagnostic) {
            SourceLocation place = diagnostic.location();
            return new Finding(
                    SourceLocation.display(place.file()),
                    place.line(),
                    place.column(),
                    diagnostic.severity().name().toLowerCase(Locale.ROOT),
                    diagnostic.message());
        }
    }

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files and folders.")
    private List<Path> paths;

    @Option(
            names = "--pics",
            paramLabel = "FILE",
            description = "Also reviews this PICS statement (.rung, CSV or XLSX).")
    private Path pics;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Checkup checkup = Checkup.of(paths, Optional.ofNullable(pics));
        if (format.isJson()) {
            FormatOption.printJson(
                    out(), checkup.diagnostics().stream().map(Finding::of).toList());
        } else {
            checkup.diagnostics().forEach(line -> out().println(line));
            if (checkup.errors() == 0) {
                err().println("No errors in " + Names.count(checkup.files(), "file") + " with "
                        + Names.count(checkup.purposes(), "purpose") + ".");
            }
        }
        return checkup.errors() == 0 ? ExitStatus.OK : ExitStatus.FINDINGS;
    }
}
