package org.rung.link.internal.mtp;

import java.time.Duration;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.protocol.internal.mtp.SignalUnit;

/** Sends the fill again now and then, for transports that do not keep a line filled themselves. */
final class FillClock {
    private final Countdown tick;
    private final Runnable repeat;
    private boolean running;

    FillClock(Scheduler scheduler, Duration keepAlive, Runnable repeat) {
        this.tick = new Countdown(scheduler, keepAlive);
        this.repeat = repeat;
    }

    /** A FISU or LSSU is its own fill, and an MSU is followed by FISUs with its numbers. */
    static SignalUnit fillAfter(SignalUnit unit) {
        return unit.isMessage() ? new SignalUnit(unit.backward(), unit.forward(), Octets.EMPTY) : unit;
    }

    void start() {
        running = true;
        tick.start(() -> {
            repeat.run();
            if (running) {
                start();
            }
        });
    }

    void stop() {
        running = false;
        tick.stop();
    }
}
