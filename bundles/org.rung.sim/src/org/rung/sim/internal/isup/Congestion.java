package org.rung.sim.internal.isup;

import org.rung.link.Scheduler;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Automatic congestion control: for a while after level 1 every other call is held back, and after level 2 all are. */
final class Congestion {
    private static final String LEVEL = "automaticCongestionLevel.value";

    private final Exchange exchange;
    private Scheduler.Timer abatement = Scheduler.Timer.NONE;
    private long neighbourLevel;
    private int attempts;

    Congestion(Exchange exchange) {
        this.exchange = exchange;
    }

    Message mark(Message release) {
        return exchange.data()
                .overloadLevel
                .filter(level -> works())
                .map(level -> release.with(LEVEL, level))
                .orElse(release);
    }

    void heed(Message release) {
        release.fields()
                .number(LEVEL)
                .filter(level -> works() && exchange.data().heedsCongestion)
                .ifPresent(level -> {
                    clear();
                    neighbourLevel = level;
                    abatement = exchange.after(Timeout.CONGESTION, this::clear);
                    exchange.indications().show(Indications.Kind.TRAFFIC_REDUCED, Value.of(level));
                });
    }

    boolean admitsCall() {
        return neighbourLevel == 0 || neighbourLevel == 1 && attempts++ % 2 == 1;
    }

    void clear() {
        abatement.cancel();
        neighbourLevel = 0;
        attempts = 0;
    }

    private boolean works() {
        return !exchange.has(Defect.CONGESTION_IGNORED);
    }
}
