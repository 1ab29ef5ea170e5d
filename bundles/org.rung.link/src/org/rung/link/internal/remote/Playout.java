package org.rung.link.internal.remote;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.rung.link.Scheduler;

/**
 * Gives events back the distances that they had at the card, although some travelled longer than others: each is held until
 * the quickest journey so far, and an allowance, have passed since its time stamp.
 */
final class Playout {
    /** The quickest journey is taken to lengthen by one part in so many, which outruns the drift of two clocks. */
    private static final long DRIFT = 5000;

    private final Scheduler scheduler;
    private final long allowance;
    private final Consumer<Duration> lateness;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean started;

    /** Includes the difference between the two clocks. */
    private long quickest;

    private long lastArrival;
    private long worstLateness;

    /** {@code lateness} is told when an event comes much later than any before it, and too late to be put right. */
    Playout(Scheduler scheduler, Duration allowance, Consumer<Duration> lateness) {
        this.scheduler = scheduler;
        this.allowance = allowance.toNanos();
        this.lateness = lateness;
    }

    /** Learns of the journey from a packet; gives by how much it was slower than the quickest. */
    long measure(long stamp, long arrival) {
        long journey = arrival - stamp;
        long slower = started ? Math.max(0, journey - quickest - (arrival - lastArrival) / DRIFT) : 0;
        quickest = journey - slower;
        lastArrival = arrival;
        started = true;
        return slower;
    }

    /** {@code waited} is how long ago the event arrived. Events keep their order whatever their stamps say. */
    void play(long stamp, long arrival, long waited, Runnable event) {
        long spare = allowance - measure(stamp, arrival);
        if (-spare > Math.max(allowance, 2 * worstLateness)) {
            worstLateness = -spare;
            lateness.accept(Duration.ofNanos(-spare));
        }
        waiting.add(event);
        scheduler.after(Duration.ofNanos(Math.max(0, spare - waited)), () -> {
            if (!waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }

    /** Runs the events that are waiting at once, and then the task. */
    void afterAll(Runnable task) {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        task.run();
    }

    void clear() {
        waiting.clear();
    }
}
