package org.rung.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.engine.Bench;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;

/** A peer without layers below it, which answers each message with the octets of an RLC. */
final class AnsweringPort implements Port {
    private static final Connection CIRCUIT = new Connection(1, "CIC 1");
    private static final Octets ANSWER = Octets.parse("01 00 10 01 12 02 80 90 00");

    private final Protocol protocol;
    private final Scheduler clock;
    private Listener listener;

    private AnsweringPort(Protocol protocol, Scheduler clock) {
        this.protocol = protocol;
        this.clock = clock;
    }

    static Bench bench(Protocol protocol, long now) {
        Scheduler clock = Scheduler.virtual(now);
        return new Bench(
                clock,
                List.of(new Bench.Interface("B", new AnsweringPort(protocol, clock))),
                (request, reply) -> reply.accept(UpperTester.Reply.DONE),
                "A",
                Bench.Stance.PLAYING,
                Bench.USUAL_PATIENCE,
                Bench.USUAL_SETTLE);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
    }

    @Override
    public boolean isUp() {
        return true;
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        return Optional.of(CIRCUIT);
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return true;
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        return message.with("cic", connection.number());
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        clock.post(
                () -> listener.transferred(Transfer.decode(protocol, Direction.RECEIVED, ANSWER, answer -> CIRCUIT)));
        return Transfer.decode(protocol, Direction.SENT, protocol.encode(message), sent -> CIRCUIT);
    }

    @Override
    public void tidy(Runnable done) {
        done.run();
    }

    @Override
    public void close() {
        listener = null;
    }
}
