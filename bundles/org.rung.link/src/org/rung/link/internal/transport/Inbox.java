package org.rung.link.internal.transport;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.rung.link.Scheduler;

/** A thread that waits for what comes and hands it to the run's thread. Nothing is handed over once it is closed. */
public final class Inbox {
    /** Some seconds of fill, so that a line loses nothing while the run's thread writes files. */
    public static final int LINE_BACKLOG = 16_384;

    /** For what may come in large pieces. */
    public static final int SOCKET_BACKLOG = 1024;

    private static final Duration LONGEST_ENDING = Duration.ofSeconds(2);

    public interface Reader {
        void read() throws InterruptedException;
    }

    private final Scheduler scheduler;
    private final Semaphore room;
    private volatile boolean closed;
    private Thread thread;

    /** With {@code backlog} tasks waiting for the run's thread the reader stops, so that a flood cannot fill the heap. */
    public Inbox(Scheduler scheduler, int backlog) {
        this.scheduler = scheduler;
        room = new Semaphore(backlog);
    }

    public static Thread daemon(String name, Runnable work) {
        Thread started = new Thread(work, "rung-" + name);
        started.setDaemon(true);
        started.start();
        return started;
    }

    static void awaitEnd(Thread ending) {
        try {
            ending.join(LONGEST_ENDING.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public void start(String name, Reader reader) {
        thread = daemon(name, () -> {
            try {
                reader.read();
            } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
            }
        });
    }

    public boolean isOpen() {
        return !closed;
    }

    /** For the reader, which waits here while the backlog is full. */
    public void hand(Runnable task) throws InterruptedException {
        room.acquire();
        scheduler.post(() -> {
            room.release();
            runIfOpen(task);
        });
    }

    /** For any thread, and for what happens seldom. */
    public void tell(Runnable task) {
        scheduler.post(() -> runIfOpen(task));
    }

    private void runIfOpen(Runnable task) {
        if (!closed) {
            task.run();
        }
    }

    public void close() {
        closed = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Also waits until the reader has let go of what it reads. */
    public void closeAndWait() {
        close();
        if (thread != null) {
            awaitEnd(thread);
        }
    }
}
