package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.rung.core.Octets;
import org.rung.engine.Bench;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;

/** An IUT that does exactly what a test tells it, right or wrong, on a port with no layers below. */
final class ScriptedIut implements Port, UpperTester {
    private record Reaction(String trigger, Runnable action) {}

    private final Protocol protocol;
    private final Scheduler clock = Scheduler.virtual(0);
    private final Deque<Reaction> reactions = new ArrayDeque<>();
    private final List<Transfer> heard = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private final Map<String, Reply> replies = new HashMap<>();
    private Duration replyDelay = Duration.ZERO;
    private Listener listener;
    private int tidyings;

    ScriptedIut(String protocolName) {
        protocol = Protocols.named(protocolName);
    }

    /** Reactions are used once each, in their order. The trigger is a message type or the name of a request. */
    ScriptedIut on(String trigger, Message... answers) {
        return on(trigger, () -> Arrays.stream(answers).forEach(answer -> send(10, answer)));
    }

    ScriptedIut on(String trigger, Runnable action) {
        reactions.add(new Reaction(trigger, action));
        return this;
    }

    ScriptedIut replying(String request, Reply reply) {
        replies.put(request, reply);
        return this;
    }

    ScriptedIut replyingAfter(Duration delay) {
        replyDelay = delay;
        return this;
    }

    /** Sends on circuit 1 unless the message names another. */
    void send(long afterMillis, Message message) {
        boolean needsCircuit =
                protocol.name().equals("isup") && !message.fields().has("cic");
        sendOctets(
                afterMillis,
                protocol.encode(Defaults.complete(protocol, needsCircuit ? message.with("cic", 1) : message)));
    }

    void sendOctets(long afterMillis, Octets octets) {
        clock.after(Duration.ofMillis(afterMillis), () -> listener.transferred(transfer(Direction.RECEIVED, octets)));
    }

    void loseLink() {
        clock.post(this::reportLoss);
    }

    void reportLoss() {
        listener.down("the cable is cut");
    }

    Protocol protocol() {
        return protocol;
    }

    Bench bench() {
        return new Bench(
                clock,
                List.of(new Bench.Interface("B", this)),
                this,
                "A",
                Bench.Stance.PLAYING,
                Bench.USUAL_PATIENCE,
                Bench.USUAL_SETTLE);
    }

    List<Transfer> heard() {
        return heard;
    }

    List<Request> requests() {
        return requests;
    }

    int tidyings() {
        return tidyings;
    }

    private Transfer transfer(Direction direction, Octets octets) {
        return Transfer.decode(
                protocol,
                direction,
                octets,
                message -> circuit(message.fields().number("cic").orElse(1L)));
    }

    private static Connection circuit(long number) {
        return new Connection(number, "CIC " + number);
    }

    private void react(String trigger) {
        if (!reactions.isEmpty() && reactions.peek().trigger().equals(trigger)) {
            reactions.remove().action().run();
        }
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        requests.add(request);
        clock.after(replyDelay, () -> reply.accept(replies.getOrDefault(request.name(), Reply.DONE)));
        react(request.name());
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
        return LongStream.rangeClosed(1, 2)
                .mapToObj(ScriptedIut::circuit)
                .filter(each -> !taken.contains(each))
                .findFirst();
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return true;
    }

    @Override
    public Optional<Connection> numbered(long number) {
        return Optional.of(circuit(number));
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        return protocol.name().equals("isup") ? message.with("cic", connection.number()) : message;
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        Transfer sent = transfer(Direction.SENT, protocol.encode(message));
        heard.add(sent);
        react(message.type());
        return sent;
    }

    @Override
    public void tidy(Runnable done) {
        tidyings++;
        react("tidy");
        done.run();
    }

    @Override
    public void close() {
        reactions.clear();
    }
}
