package org.rung.link.internal.isdn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Transport;

/** A transport whose far end is the test: it notes what is sent, and delivers what it is told to. */
final class Wire implements Transport {
    private final List<String> sent = new ArrayList<>();
    private Listener listener;

    void deliver(String hex) {
        deliver(Octets.parse(hex));
    }

    void deliver(Octets frame) {
        listener.received(frame);
    }

    void breakDown(String reason) {
        listener.failed(reason);
    }

    /** The frames sent since the last call. */
    List<String> taken() {
        List<String> frames = List.copyOf(sent);
        sent.clear();
        return frames;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LEVEL_2);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
    }

    @Override
    public void send(Octets frame) {
        sent.add(frame.toString());
    }

    @Override
    public void close() {
        sent.add("closed");
    }
}
