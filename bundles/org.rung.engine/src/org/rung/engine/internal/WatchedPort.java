package org.rung.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.rung.engine.Bench;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Stack;
import org.rung.link.Stacks;
import org.rung.model.Party;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.trace.Event;
import org.rung.trace.capture.Dissector;

/**
 * An interface on which Rung sends nothing. It only names connections.
 *
 * @param replies those that a run noted and that are still to come; empty if this is no run
 */
record WatchedPort(Protocol protocol, Stack stack, String neighbour, Optional<Queue<Event.Replied>> replies)
        implements Port {
    @Override
    public void open(Listener listener) {
        throw unusable();
    }

    @Override
    public boolean isUp() {
        return false;
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        return replies.map(Queue::peek).flatMap(Event.Replied::connection).flatMap(this::numbered);
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        // A tester may begin a connection with any message.
        return replies.isPresent() && first.direction() == Direction.SENT || stack.starts(first.message(), kind);
    }

    @Override
    public Optional<Connection> numbered(long number) {
        return Dissector.numbered(protocol, number);
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        throw unusable();
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        throw unusable();
    }

    @Override
    public boolean performs(String action) {
        return replies.stream()
                .flatMap(Queue::stream)
                .anyMatch(reply ->
                        reply.party().equals(neighbour) && reply.request().equals(action));
    }

    @Override
    public void tidy(Runnable done) {
        done.run();
    }

    @Override
    public void close() {}

    /** An interface towards each party but the one at the far end. */
    static List<Bench.Interface> around(String far, Script script, Optional<Queue<Event.Replied>> replies) {
        return script.vocabulary().all(Party.class).stream()
                .map(Party::getName)
                .filter(name -> !name.equals(far))
                .map(name -> new Bench.Interface(
                        name, new WatchedPort(script.protocol(), Stacks.carrying(script.protocol()), name, replies)))
                .toList();
    }

    private static LinkException unusable() {
        return new LinkException("Rung only watches this link");
    }
}
