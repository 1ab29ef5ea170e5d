package org.rung.cli.internal;

import org.rung.app.Workspaces;
import org.rung.lang.services.LanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves editors with the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
    private boolean standardStreams;

    @Override
    public Integer call() {
        // LSP4J logs a message that it cannot read; one line is enough.
        System.setProperty("java.util.logging.SimpleFormatter.format", "rung: %5$s%n");
        return LanguageServer.serve(System.in, System.out, Workspaces::filesUnder)
                ? ExitStatus.OK
                : ExitStatus.FINDINGS;
    }
}
