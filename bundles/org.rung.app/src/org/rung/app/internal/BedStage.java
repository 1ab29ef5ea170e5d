package org.rung.app.internal;

import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.engine.Bench;
import org.rung.engine.Benches;
import org.rung.engine.Inputs;
import org.rung.lang.Beds;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Stacks;
import org.rung.link.UpperTester;
import org.rung.model.Bed;
import org.rung.model.Expression;
import org.rung.model.Link;
import org.rung.model.Suite;
import org.rung.model.query.Elements;
import org.rung.model.query.Locations;
import org.rung.protocol.Protocol;
import org.rung.report.RunDescription;

/** The links of a bed, in real time. They stay up from one trial to the next. */
public final class BedStage implements Stage {
    private final Bed bed;
    private final UpperTester prompt;
    private final Scheduler clock = Scheduler.realTime();

    public BedStage(Bed bed, UpperTester prompt) {
        this.bed = bed;
        this.prompt = prompt;
    }

    @Override
    public RunDescription.Method method() {
        if (isSimulated()) {
            return RunDescription.Method.SIMULATOR;
        }
        return bed.isMonitoring() ? RunDescription.Method.MONITOR : RunDescription.Method.LINK;
    }

    @Override
    public String subject() {
        return Elements.titleOf(bed);
    }

    @Override
    public void check(Suite suite, Protocol protocol) {
        if (bed.isMonitoring()) {
            Monitor.check(bed);
        } else {
            bench(suite, protocol);
        }
    }

    /** What judges the purposes if the bed only monitors. */
    public Optional<Monitor> monitor(Inputs inputs, BooleanSupplier stopRequested) {
        return bed.isMonitoring() ? Optional.of(new Monitor(bed, inputs, stopRequested)) : Optional.empty();
    }

    @Override
    public Benches benches(Suite suite, Protocol protocol) {
        return new Benches() {
            @Override
            public Bench create(long now) {
                return bench(suite, protocol);
            }

            @Override
            public boolean freshForEachTrial() {
                return false;
            }
        };
    }

    private Bench bench(Suite suite, Protocol protocol) {
        List<String> parties = Stage.partiesOf(suite);
        String underTest = bed.getUnderTest() == null ? parties.get(0) : party(bed.getUnderTest(), parties, suite, bed);
        List<String> neighbours =
                parties.stream().filter(party -> !party.equals(underTest)).toList();
        Map<String, List<Line>> lines = new LinkedHashMap<>();
        for (Link link : bed.getLinks()) {
            if (link.getNeighbour() == null && neighbours.size() > 1) {
                throw new InputException(
                        Locations.of(link), "say where the link leads: add 'to' and " + Names.list(neighbours, "or"));
            }
            String neighbour = link.getNeighbour() == null
                    ? neighbours.get(0)
                    : party(link.getNeighbour(), neighbours, suite, link);
            lines.computeIfAbsent(neighbour, key -> new ArrayList<>()).add(Beds.line(link, clock));
        }
        List<Bench.Interface> interfaces = new ArrayList<>();
        lines.forEach((neighbour, own) -> interfaces.add(
                new Bench.Interface(neighbour, Stacks.carrying(protocol).port(protocol, own, clock))));
        return new Bench(
                clock,
                interfaces,
                upperTester(),
                underTest,
                Bench.Stance.PLAYING,
                duration(bed.getPatience(), Bench.USUAL_PATIENCE),
                duration(bed.getSettle(), Bench.USUAL_SETTLE));
    }

    private boolean isSimulated() {
        return Beds.SIMULATOR.equals(bed.getUpperTester());
    }

    private UpperTester upperTester() {
        if (isSimulated()) {
            String socket = bed.getUpperTesterArguments().get(0);
            try {
                return new SimulatorUpperTester(Locations.of(bed).file().resolveSibling(socket));
            } catch (InvalidPathException wrong) {
                throw new InputException(
                        Locations.of(bed), "the simulator's socket has no usable name: " + wrong.getReason());
            }
        }
        // The prompt outlives a bench, so the bench must not close it.
        return Beds.COMMAND.equals(bed.getUpperTester())
                ? new CommandUpperTester(
                        bed.getUpperTesterArguments(), Locations.of(bed).file().getParent())
                : prompt::request;
    }

    private static String party(String name, List<String> choices, Suite suite, EObject place) {
        if (!choices.contains(name)) {
            throw new InputException(
                    Locations.of(place),
                    "'" + name + "' is no party of " + suite.getName() + " that can stand here"
                            + Names.hint(name, choices));
        }
        return name;
    }

    static Duration duration(Expression given, Duration usual) {
        return given == null ? usual : Beds.duration(given);
    }
}
