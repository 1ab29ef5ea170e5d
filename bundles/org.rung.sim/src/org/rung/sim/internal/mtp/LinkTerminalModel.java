package org.rung.sim.internal.mtp;

import java.util.List;
import java.util.Set;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;

/** A simulated signalling terminal, for tests of level 2. */
public final class LinkTerminalModel implements ExchangeModel {
    @Override
    public List<String> protocols() {
        return List.of("mtp2");
    }

    @Override
    public List<Fault> faults() {
        return NamedFault.list(TerminalFault.values());
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return List.of(new Wiring(Settings.NONE, Settings.NONE));
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        return new LinkTerminal(
                routes.get(0).lines().get(0), NamedFault.chosen(TerminalFault.values(), faults), scheduler);
    }
}
