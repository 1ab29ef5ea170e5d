package org.rung.link.internal.clock;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.rung.link.Scheduler;

/** Time that passes only by jumping to the next timer. */
public final class VirtualScheduler implements Scheduler {
    private final TimerQueue timers = new TimerQueue();
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private long now;

    public VirtualScheduler(long start) {
        now = start;
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public boolean isVirtual() {
        return true;
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
        return timers.add(now + Math.max(0, delay.toNanos()), task);
    }

    @Override
    public void post(Runnable task) {
        posted.add(task);
    }

    @Override
    public boolean runUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            Runnable task = posted.poll();
            if (task != null) {
                task.run();
            } else if (timers.isEmpty() || Thread.currentThread().isInterrupted()) {
                return false;
            } else {
                now = timers.nextDue();
                timers.runNext();
            }
        }
        return true;
    }
}
