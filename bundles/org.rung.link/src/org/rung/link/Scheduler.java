package org.rung.link;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.rung.link.internal.clock.RealTimeScheduler;
import org.rung.link.internal.clock.VirtualScheduler;

/** The clock of a run and the one thread that owns its state. Only {@link #post} may be called from another thread. */
public interface Scheduler {
    /** A pending task. Cancelling one that has run does nothing. */
    interface Timer {
        Timer NONE = () -> {};

        void cancel();
    }

    /** Time that jumps to the next timer, starting at {@code startNanos}. */
    static Scheduler virtual(long startNanos) {
        return new VirtualScheduler(startNanos);
    }

    static Scheduler realTime() {
        return new RealTimeScheduler();
    }

    /** Nanoseconds since the run began. */
    long now();

    boolean isVirtual();

    /** Tasks that are due at the same time run in the order in which they were given. */
    Timer after(Duration delay, Runnable task);

    /** Hands a task to the run's thread. */
    void post(Runnable task);

    /**
     * Runs tasks on the calling thread until the condition holds.
     *
     * @return false if it never can: the thread was interrupted, or virtual time has no task left
     */
    boolean runUntil(BooleanSupplier done);

    /** As {@link #runUntil(BooleanSupplier)}, but gives up after {@code limit}. */
    default boolean runUntil(BooleanSupplier done, Duration limit) {
        boolean[] expired = {false};
        Timer timer = after(limit, () -> expired[0] = true);
        runUntil(() -> expired[0] || done.getAsBoolean());
        timer.cancel();
        return done.getAsBoolean();
    }
}
