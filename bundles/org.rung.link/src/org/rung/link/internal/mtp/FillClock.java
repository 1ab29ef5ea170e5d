package org.rung.link.internal.mtp;

import java.time.Duration;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** Says when the latest signal unit is due again: at the pace of the line if the transport needs that, else slowly. */
final class FillClock {
    /** A little slower than 56 kbit/s carries an LSSU, so that fill never queues in front of a message. */
    private static final Duration LINE_PACE = Duration.ofMillis(2);

    private final Countdown tick;
    private final Runnable repeat;
    private boolean running;

    FillClock(Transport transport, Scheduler scheduler, Duration keepAlive, Runnable repeat) {
        boolean steady = transport.capabilities().contains(Transport.Capability.NEEDS_FILL);
        this.tick = new Countdown(scheduler, steady ? LINE_PACE : keepAlive);
        this.repeat = repeat;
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
