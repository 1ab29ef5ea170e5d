package org.rung.sim;

import java.util.List;
import java.util.Set;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.protocol.Protocol;

/** A kind of simulated exchange. */
public interface ExchangeModel {
    /** The links towards one neighbour, which is named as a bed names it. */
    record Route(String neighbour, List<Line> lines) {}

    /** One link of the built-in bed: the settings of the tester's end and of the exchange's end. */
    record Wiring(Settings tester, Settings exchange) {}

    /** The names of the protocols that it speaks. */
    List<String> protocols();

    List<Fault> faults();

    /** The links that join it to the {@code index}th neighbour when no bed says otherwise. */
    List<Wiring> wiring(Protocol protocol, String neighbour, int index);

    /** Opens the lines and starts an exchange, which is operated through the result and stopped by closing it. */
    UpperTester start(Protocol protocol, List<Route> routes, Set<String> faults, Scheduler scheduler);
}
