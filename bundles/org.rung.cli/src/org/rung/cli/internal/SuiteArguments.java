package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.app.Plan;
import org.rung.core.SourceLocation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SUITE, and the options that narrow it. */
final class SuiteArguments {
    @Parameters(index = "0", paramLabel = "SUITE", description = "A folder, a .rung file or a campaign.")
    private Path path;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            split = ",",
            description = "Only the identifiers that fit, such as 'SE_0*'.")
    private List<String> globs = new ArrayList<>();

    @Option(
            names = "--priority",
            paramLabel = "NAME",
            split = ",",
            description = "Only these priorities; 'none' stands for the unranked.")
    private List<String> priorities = new ArrayList<>();

    Plan plan() {
        return Plan.load(path).only(globs, priorities);
    }

    boolean isNarrowed() {
        return !globs.isEmpty() || !priorities.isEmpty();
    }

    /** Why a plan is empty. */
    String nothingChosen() {
        String choice = Stream.concat(
                        globs.stream().map(glob -> "--only " + glob),
                        priorities.stream().map(name -> "--priority " + name))
                .collect(Collectors.joining(" "));
        return "rung: nothing ran: " + SourceLocation.display(path) + " has no purpose"
                + (choice.isEmpty() ? "" : " that fits " + choice);
    }
}
