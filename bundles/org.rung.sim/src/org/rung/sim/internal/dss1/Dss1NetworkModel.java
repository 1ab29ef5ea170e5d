package org.rung.sim.internal.dss1;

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

/** The network side of DSS1: a local exchange whose neighbours are its accesses. */
public final class Dss1NetworkModel implements ExchangeModel {
    @Override
    public List<String> protocols() {
        return List.of("dss1");
    }

    @Override
    public List<Fault> faults() {
        return BasicFaults.and(LineHunting.FAULTS);
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return Switch.wiring("basic", 2);
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        Site site = new Site(protocol, faults, scheduler);
        Switch exchange = new Switch();
        return exchange.start(routes, site, new LocalExchange(site, exchange));
    }
}
