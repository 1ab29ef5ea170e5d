package org.rung.cli.internal;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.rung.trace.Event;

/** Shows the events of a purpose from another thread, so that a slow or paused terminal cannot spoil the tester's timing. */
final class Spooler implements Consumer<Event>, AutoCloseable {
    /** The thread looks for events by itself: waking it would cost the run more than the queue does. */
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Queue<Event> waiting = new ConcurrentLinkedQueue<>();
    private final Consumer<Event> display;
    private volatile boolean closed;

    Spooler(Consumer<Event> display) {
        this.display = display;
        Thread thread = new Thread(this::keepUp, "rung-terminal");
        thread.setDaemon(true);
        thread.start();
    }

    private void keepUp() {
        while (!closed) {
            catchUp();
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** The end of a purpose waits for the terminal, so the queue never holds more than the run does. */
    @Override
    public void accept(Event event) {
        waiting.add(event);
        if (event instanceof Event.PurposeFinished) {
            catchUp();
        }
    }

    /** Returns when all events so far have been shown. */
    synchronized void catchUp() {
        for (Event event = waiting.poll(); event != null; event = waiting.poll()) {
            display.accept(event);
        }
    }

    @Override
    public void close() {
        closed = true;
        catchUp();
    }
}
