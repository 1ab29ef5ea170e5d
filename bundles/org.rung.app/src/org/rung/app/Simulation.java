package org.rung.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rung.app.internal.BedLinks;
import org.rung.app.internal.LastingTransport;
import org.rung.app.internal.SimulatorControl;
import org.rung.app.internal.SourceFiles;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.lang.Beds;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Stacks;
import org.rung.link.UpperTester;
import org.rung.model.Bed;
import org.rung.model.Link;
import org.rung.model.query.Locations;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;

/** A simulated exchange on real links, for a run in another process or on another machine. */
public final class Simulation {
    private final Protocol protocol;
    private final Bed bed;
    private final Set<String> faults;

    /**
     * Reads and checks, and opens nothing.
     *
     * @param bedFile the exchange's own ends of its links
     * @throws InputException if the protocol, the bed or a fault cannot be used
     * @throws InvalidSourcesException if the bed has errors
     */
    public Simulation(String protocolName, Path bedFile, List<String> faults) {
        protocol = Protocols.named(protocolName);
        List<String> known =
                Simulator.speaking(protocol).faults().stream().map(Fault::name).toList();
        for (String fault : faults) {
            if (!known.contains(fault)) {
                throw new InputException("unknown fault '" + fault + "'" + Names.hint(fault, known));
            }
        }
        this.faults = Set.copyOf(faults);
        bed = SourceFiles.single(bedFile, Bed.class, "bed");
        if (bed.isMonitoring()) {
            throw new InputException(
                    Locations.of(bed), "a simulated exchange cannot stand on a bed that only monitors");
        }
    }

    /**
     * Serves on the calling thread until it is asked to stop. The first line of the log says that it is ready.
     *
     * @param control where to make the unix socket for a run's upper tester
     * @throws LinkException if a link cannot be opened
     */
    public void serve(Optional<Path> control, Consumer<String> log, BooleanSupplier stopRequested) {
        Scheduler clock = Scheduler.realTime();
        List<ExchangeModel.Route> routes = new ArrayList<>();
        BedLinks.byNeighbour(bed)
                .forEach((neighbour, links) -> routes.add(new ExchangeModel.Route(
                        neighbour,
                        links.stream().map(link -> line(link, clock, log)).toList())));
        Optional<SimulatorControl> socket = control.map(SimulatorControl::new);
        try (UpperTester exchange = Simulator.speaking(protocol).start(protocol, routes, faults, clock)) {
            socket.ifPresent(open -> open.serve(exchange, clock));
            log.accept("The simulated " + protocol.title() + " exchange is ready.");
            clock.runUntil(stopRequested);
        } finally {
            socket.ifPresent(SimulatorControl::close);
            routes.forEach(
                    route -> route.lines().forEach(line -> line.transport().close()));
        }
    }

    private Line line(Link link, Scheduler clock, Consumer<String> log) {
        Line line = new Line(
                link.getName(),
                new LastingTransport(
                        () -> Beds.line(link, clock).transport(),
                        clock,
                        text -> log.accept("link " + link.getName() + ": " + text)),
                Beds.settings(link));
        Stacks.carrying(protocol)
                .port(protocol, List.of(line), clock)
                .obstacle()
                .ifPresent(reason -> {
                    throw new InputException(Locations.of(link), reason);
                });
        return line;
    }
}
