package org.rung.sim.internal.iup;

import java.util.List;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;
import org.rung.sim.internal.mtp.NamedFault;

/** A local exchange with one IUP route. */
public final class IupExchangeModel implements ExchangeModel {
    private static final int TESTER = 1;
    private static final int EXCHANGE = 2;
    private static final int CIRCUITS = 31;

    @Override
    public List<String> protocols() {
        return List.of("iup");
    }

    @Override
    public List<Fault> faults() {
        return NamedFault.list(IupFault.values());
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return List.of(new Wiring(end(TESTER, EXCHANGE), end(EXCHANGE, TESTER)));
    }

    private static Settings end(int own, int peer) {
        return Circuits.wiring(SignallingPoint.wiring(own, peer, 0), CIRCUITS);
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        if (routes.size() != 1) {
            throw new InputException("the simulated IUP exchange has one neighbour, not " + routes.size());
        }
        return new IupOperator(new IupExchange(
                protocol, routes.get(0).lines(), NamedFault.chosen(IupFault.values(), faults), scheduler));
    }
}
