package org.rung.sim.internal.mtp;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.internal.mtp.MtpTimer;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Protocol;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Fault;

/** A simulated signalling point with a link set of two links, for tests of level 3. */
public final class SignallingPointModel implements ExchangeModel {
    private static final int TESTER = 1;
    private static final int OWN = 2;
    private static final Duration T21 = Duration.ofSeconds(64);

    @Override
    public List<String> protocols() {
        return List.of("mtp3");
    }

    @Override
    public List<Fault> faults() {
        return NamedFault.list(PointFault.values());
    }

    @Override
    public List<Wiring> wiring(Protocol protocol, String neighbour, int index) {
        return Stream.of(0, 1)
                .map(code -> new Wiring(
                        SignallingPoint.wiring(TESTER, OWN, code),
                        MtpTimer.RESTART.set(SignallingPoint.wiring(OWN, TESTER, code), T21)))
                .toList();
    }

    @Override
    public UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler) {
        return new TestedPoint(routes.get(0).lines(), NamedFault.chosen(PointFault.values(), faults), scheduler);
    }
}
