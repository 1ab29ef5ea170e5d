package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.app.Simulation;
import org.rung.core.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sim",
        description = "Serves a simulated exchange on the links of a bed, until Ctrl-C.",
        sortOptions = false)
final class SimCommand extends Subcommand {
    @Parameters(paramLabel = "PROTOCOL", description = "isup, ukisup, iup, mtp2, mtp3, dss1 or qsig.")
    private String protocol;

    @Option(
            names = "--bed",
            paramLabel = "FILE",
            required = true,
            description = "The exchange's own ends of its links.")
    private Path bed;

    @Option(
            names = "--control",
            paramLabel = "SOCKET",
            description = "A unix socket to make, which a run's bed names as 'upper tester simulator \"SOCKET\"'.")
    private Path control;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            split = ",",
            description = "Gives the exchange a fault; see 'rung list SUITE --faults'.")
    private List<String> faults = new ArrayList<>();

    @Override
    public Integer call() {
        Simulation simulation = new Simulation(protocol, bed, faults);
        return Interruption.during(err(), stop -> {
            simulation.serve(Optional.ofNullable(control), line -> out().println(Printable.of(line)), stop);
            return ExitStatus.OK;
        });
    }
}
