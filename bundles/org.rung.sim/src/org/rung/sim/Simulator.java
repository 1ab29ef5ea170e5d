package org.rung.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.internal.transport.MemoryTransport;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel.Route;
import org.rung.sim.ExchangeModel.Wiring;
import org.rung.sim.internal.dss1.Dss1NetworkModel;
import org.rung.sim.internal.isup.IsupExchangeModel;
import org.rung.sim.internal.iup.IupExchangeModel;
import org.rung.sim.internal.mtp.LinkTerminalModel;
import org.rung.sim.internal.mtp.SignallingPointModel;
import org.rung.sim.internal.qsig.PinxModel;

/** Starts simulated exchanges. */
public final class Simulator {
    /** A running exchange, and the tester's end of the links of each route. */
    public record Simulation(UpperTester exchange, List<Route> testerEnds) {}

    private Simulator() {}

    public static List<ExchangeModel> models() {
        return List.of(
                new IsupExchangeModel(),
                new IupExchangeModel(),
                new LinkTerminalModel(),
                new SignallingPointModel(),
                new Dss1NetworkModel(),
                new PinxModel());
    }

    public static ExchangeModel speaking(Protocol protocol) {
        return models().stream()
                .filter(model -> model.protocols().contains(protocol.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no simulated exchange for " + protocol.title()));
    }

    /** Starts an exchange that is joined to its neighbours by links in memory. */
    public static Simulation inMemory(
            Protocol protocol, List<String> neighbours, Set<String> faults, Scheduler scheduler) {
        ExchangeModel model = speaking(protocol);
        List<Route> testerEnds = new ArrayList<>();
        List<Route> exchangeEnds = new ArrayList<>();
        for (String neighbour : neighbours) {
            List<Line> near = new ArrayList<>();
            List<Line> far = new ArrayList<>();
            for (Wiring wiring : model.wiring(protocol, neighbour, testerEnds.size())) {
                MemoryTransport.Pair pair = MemoryTransport.pair(scheduler);
                String name = neighbour + "-" + (near.size() + 1);
                near.add(new Line(name, pair.near(), wiring.tester()));
                far.add(new Line(name, pair.far(), wiring.exchange()));
            }
            testerEnds.add(new Route(neighbour, near));
            exchangeEnds.add(new Route(neighbour, far));
        }
        return new Simulation(model.start(protocol, exchangeEnds, faults, scheduler), testerEnds);
    }
}
