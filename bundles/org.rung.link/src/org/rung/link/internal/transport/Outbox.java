package org.rung.link.internal.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread that writes, so that a peer that does not read cannot hold up the run. */
public final class Outbox<T> {
    private static final int BACKLOG = 16_384;

    /** Is called on the writing thread alone. */
    public interface Writer<T> {
        void write(T item) throws IOException, InterruptedException;

        /** How long there may be nothing to write before {@link #idle} is called. */
        default Duration pause() {
            return Duration.ofDays(1);
        }

        default void idle() throws IOException {}

        /** All has been written, and no more will come. */
        default void finish() throws IOException, InterruptedException {}
    }

    /** An empty entry ends the thread. */
    private final BlockingQueue<Optional<T>> queue = new ArrayBlockingQueue<>(BACKLOG);

    private final Consumer<String> failure;
    private final Thread thread;
    private boolean closed;

    /** {@code failure} is told, on any thread, why nothing more can be written. */
    public Outbox(String name, Writer<T> writer, Consumer<String> failure) {
        this.failure = failure;
        thread = Inbox.daemon(name + "-writer", () -> drain(writer));
    }

    private void drain(Writer<T> writer) {
        try {
            while (true) {
                Optional<T> next = queue.poll(writer.pause().toNanos(), TimeUnit.NANOSECONDS);
                if (next == null) {
                    writer.idle();
                } else if (next.isPresent()) {
                    writer.write(next.get());
                } else {
                    writer.finish();
                    return;
                }
            }
        } catch (IOException broken) {
            failure.accept(broken.getMessage());
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    public void put(T item) {
        if (!closed && !queue.offer(Optional.of(item))) {
            closed = true;
            failure.accept("it takes no more; " + BACKLOG + " frames are waiting");
        }
    }

    /** Gives what is waiting a moment to be written. */
    public void close() {
        if (!closed && queue.offer(Optional.empty())) {
            Inbox.awaitEnd(thread);
        }
        closed = true;
        thread.interrupt();
    }
}
