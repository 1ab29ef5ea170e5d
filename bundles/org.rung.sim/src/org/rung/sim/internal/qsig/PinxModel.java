package org.rung.sim.internal.qsig;

import java.util.List;
import java.util.Set;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;
import org.rung.sim.internal.isdn.BasicFaults;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;

/** A private exchange that speaks QSIG and can take each role of an incoming call to a cordless terminal. */
public final class PinxModel implements ExchangeModel {
    @Override
    public List<String> protocols() {
        return List.of("qsig");
    }

    @Override
    public List<Fault> faults() {
        return BasicFaults.and(PinxFaults.ALL);
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return Switch.wiring("primary", 30);
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        Site site = new Site(protocol, faults, scheduler);
        Switch exchange = new Switch();
        return exchange.start(routes, site, new Pinx(site, exchange));
    }
}
