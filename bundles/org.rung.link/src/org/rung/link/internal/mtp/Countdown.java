package org.rung.link.internal.mtp;

import java.time.Duration;
import org.rung.core.Durations;
import org.rung.link.Line;
import org.rung.link.Scheduler;

/** A timer that is started and stopped again and again. */
final class Countdown {
    private final Scheduler scheduler;
    private final Duration duration;
    private Scheduler.Timer pending;

    Countdown(Scheduler scheduler, Duration duration) {
        this.scheduler = scheduler;
        this.duration = duration;
    }

    Countdown(Scheduler scheduler, MtpTimer timer, Line line) {
        this(scheduler, timer.in(line.settings()));
    }

    void start(Runnable expiry) {
        stop();
        pending = scheduler.after(duration, () -> {
            pending = null;
            expiry.run();
        });
    }

    void startUnlessRunning(Runnable expiry) {
        if (!isRunning()) {
            start(expiry);
        }
    }

    void stop() {
        if (isRunning()) {
            pending.cancel();
            pending = null;
        }
    }

    boolean isRunning() {
        return pending != null;
    }

    @Override
    public String toString() {
        return Durations.format(duration);
    }
}
