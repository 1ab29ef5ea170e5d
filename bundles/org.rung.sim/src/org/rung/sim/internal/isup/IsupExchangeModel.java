package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;
import org.rung.sim.internal.mtp.NamedFault;

/** A local exchange with one ISUP route. */
public final class IsupExchangeModel implements ExchangeModel {
    private static final int TESTER = 1;
    private static final int EXCHANGE = 2;
    /** Two 2 Mbit/s systems, so that there is room for the widest call and for a group that is too large. */
    private static final int CIRCUITS = 63;

    @Override
    public List<String> protocols() {
        return List.of("isup", "ukisup");
    }

    @Override
    public List<Fault> faults() {
        return NamedFault.list(Defect.values());
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return List.of(new Wiring(
                Circuits.wiring(SignallingPoint.wiring(TESTER, EXCHANGE, 0), CIRCUITS),
                Circuits.wiring(SignallingPoint.wiring(EXCHANGE, TESTER, 0), CIRCUITS)));
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        if (routes.size() != 1) {
            throw new InputException("the simulated ISUP exchange has one neighbour, not " + routes.size());
        }
        Set<Defect> defects = NamedFault.chosen(Defect.values(), faults);
        return new Operator(new Exchange(new Trunk(protocol, routes.get(0).lines(), scheduler), defects, scheduler));
    }
}
