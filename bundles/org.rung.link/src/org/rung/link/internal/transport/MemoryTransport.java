package org.rung.link.internal.transport;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** One end of a link inside this process. A frame that arrives at an end that is not open is lost, as on a line. */
public final class MemoryTransport implements Transport {
    private static final Duration LATENCY = Duration.ofMillis(2);

    public record Pair(Transport near, Transport far) {}

    private final Scheduler scheduler;
    private MemoryTransport peer;
    private Listener listener;

    private MemoryTransport(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public static Pair pair(Scheduler scheduler) {
        MemoryTransport near = new MemoryTransport(scheduler);
        MemoryTransport far = new MemoryTransport(scheduler);
        near.peer = far;
        far.peer = near;
        return new Pair(near, far);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LEVEL_2, Capability.BAD_CHECK_BITS);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
    }

    @Override
    public void send(Octets frame) {
        deliver(receiver -> receiver.received(frame));
    }

    @Override
    public void sendCorrupted(Octets frame) {
        deliver(Listener::receivedCorrupted);
    }

    private void deliver(Consumer<Listener> arrival) {
        scheduler.after(LATENCY, () -> {
            if (peer.listener != null) {
                arrival.accept(peer.listener);
            }
        });
    }

    @Override
    public void close() {
        listener = null;
    }
}
