package org.rung.app.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.engine.Bench;
import org.rung.engine.Benches;
import org.rung.link.Scheduler;
import org.rung.link.Stack;
import org.rung.link.Stacks;
import org.rung.model.Suite;
import org.rung.protocol.Protocol;
import org.rung.report.RunDescription;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;

/** A new simulated exchange for each trial, so that no trial depends on another. */
public final class SimulatorStage implements Stage {
    private final Set<String> faults;
    private final Optional<Scheduler> wallClock;

    /** @throws InputException if none of the protocols' exchanges has one of the faults */
    public SimulatorStage(Collection<Protocol> protocols, List<String> faults, boolean realTime) {
        for (String fault : faults) {
            List<String> known = protocols.stream()
                    .flatMap(protocol -> Simulator.speaking(protocol).faults().stream())
                    .map(Fault::name)
                    .distinct()
                    .toList();
            if (!protocols.isEmpty() && !known.contains(fault)) {
                throw new InputException("unknown fault '" + fault + "'" + Names.hint(fault, known)
                        + " ('rung list SUITE --faults' describes them)");
            }
        }
        this.faults = Set.copyOf(faults);
        wallClock = realTime ? Optional.of(Scheduler.realTime()) : Optional.empty();
    }

    @Override
    public RunDescription.Method method() {
        return RunDescription.Method.SIMULATOR;
    }

    @Override
    public String subject() {
        return "Rung's simulated exchange";
    }

    @Override
    public void check(Suite suite, Protocol protocol) {
        Simulator.speaking(protocol);
    }

    @Override
    public Benches benches(Suite suite, Protocol protocol) {
        List<String> parties = Stage.partiesOf(suite);
        Stack stack = Stacks.carrying(protocol);
        return now -> {
            Scheduler clock = wallClock.orElseGet(() -> Scheduler.virtual(now));
            Simulator.Simulation simulation =
                    Simulator.inMemory(protocol, parties.subList(1, parties.size()), faults, clock);
            List<Bench.Interface> interfaces = simulation.testerEnds().stream()
                    .map(route -> new Bench.Interface(route.neighbour(), stack.port(protocol, route.lines(), clock)))
                    .toList();
            return new Bench(
                    clock,
                    interfaces,
                    simulation.exchange(),
                    parties.get(0),
                    Bench.Stance.PLAYING,
                    Bench.USUAL_PATIENCE,
                    Bench.USUAL_SETTLE);
        };
    }
}
