package org.rung.link.internal.clock;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.rung.link.Scheduler;

/**
 * The wall clock. Posted tasks and timers run in the order of their times, so a message that arrived before a deadline is
 * seen before it even if the thread was held up, and a flood of messages cannot keep a timer from running.
 */
public final class RealTimeScheduler implements Scheduler {
    /** A condition may be changed by another thread without a task, as a stop request is. */
    private static final long LONGEST_PARK = Duration.ofMillis(100).toNanos();

    private record Posted(long time, Runnable task) {}

    private final long origin = System.nanoTime();
    private final TimerQueue timers = new TimerQueue();
    private final Queue<Posted> posted = new ConcurrentLinkedQueue<>();
    private volatile Thread owner;

    @Override
    public long now() {
        return System.nanoTime() - origin;
    }

    @Override
    public boolean isVirtual() {
        return false;
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return timers.add(now() + Math.max(0, delay.toNanos()), task);
    }

    @Override
    public void post(Runnable task) {
        posted.add(new Posted(now(), task));
        LockSupport.unpark(owner);
    }

    @Override
    public boolean runUntil(BooleanSupplier done) {
        owner = Thread.currentThread();
        while (!done.getAsBoolean()) {
            if (owner.isInterrupted()) {
                return false;
            }
            Posted first = posted.peek();
            long due = timers.nextDue();
            if (first != null && first.time() <= due) {
                posted.remove().task().run();
            } else if (due <= now()) {
                timers.runNext();
            } else {
                LockSupport.parkNanos(Math.min(due - now(), LONGEST_PARK));
            }
        }
        return true;
    }
}
