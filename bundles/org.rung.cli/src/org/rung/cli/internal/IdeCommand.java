package org.rung.cli.internal;

import java.nio.file.Path;
import org.rung.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ide", description = "Opens the workbench.")
final class IdeCommand extends Subcommand {
    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The folder for projects and settings; rung-workspace in your home folder unless given.")
    private Path workspace = Path.of(System.getProperty("user.home"), "rung-workspace");

    @Override
    public Integer call() throws InterruptedException {
        String product = System.getProperty("rung.product");
        if (product == null) {
            throw new InputException(
                    "the workbench is part of the built product; start it with that product's 'rung' script");
        }
        new Workbench(Path.of(product), Path.of(System.getProperty("rung.home", product)), System.getenv())
                .open(workspace);
        return ExitStatus.OK;
    }
}
