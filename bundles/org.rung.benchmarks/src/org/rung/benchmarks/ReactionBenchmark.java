package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rung.engine.Bench;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Stacks;
import org.rung.link.Transports;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.testing.Programs;
import org.rung.trace.Frame;

/** How long {@code rung run} takes to answer a message over UDP, as its peer sees it: the peer's own time counts too. */
final class ReactionBenchmark implements Port.Listener {
    private static final int ROUNDS = 20_000;
    private static final Duration PAUSE = Duration.ofMillis(1);

    private final Scheduler clock = Scheduler.realTime();
    private final List<Long> reactions = new ArrayList<>();
    private final Port port;
    private long sentAt;

    private ReactionBenchmark(int own, int rung) {
        Settings settings = Settings.NONE
                .with("local", Value.of(own))
                .with("remote", Value.of(rung))
                .with("pointCode", Value.of(2))
                .with("peerPointCode", Value.of(1))
                .with("circuits", Value.of(1));
        Line line = new Line("L", Transports.find("udp").orElseThrow().create(settings, clock), settings);
        Protocol isup = Protocols.named("isup");
        port = Stacks.carrying(isup).port(isup, List.of(line), clock);
    }

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        int own = Programs.freeUdpPort();
        int rung = Programs.freeUdpPort();
        Path suite = workshop.write(
                "suite.rung",
                "suite S { protocol isup party A party B purpose P { repeat " + ROUNDS
                        + " times { A -> B RSC B -> A RLC } } }");
        Path bed = workshop.write(
                "bed.rung",
                Row.text(
                        "bed B { link L over udp { local = %d remote = %d pointCode = 1 peerPointCode = 2 circuits = 1 } }",
                        rung, own));
        Process run = workshop.start(Workshop.rung("", "run", suite, "--bed", bed, "--out", "run"));
        List<Long> reactions = new ReactionBenchmark(own, rung).measure();
        workshop.costOf(run, 0);
        Collections.sort(reactions);
        double median = reactions.get(ROUNDS / 2) / 1e6;
        double percentile = reactions.get(ROUNDS * 99 / 100) / 1e6;
        return List.of(Row.atMost(
                "Reaction over UDP, 99th percentile",
                Row.text("%.2f ms (median %.2f ms)", percentile, median),
                "1 ms",
                percentile,
                1));
    }

    private List<Long> measure() {
        try (port) {
            port.open(this);
            clock.runUntil(port::isUp, Duration.ofMinutes(1));
            clock.after(Duration.ofSeconds(1), this::send);
            if (!clock.runUntil(() -> reactions.size() == ROUNDS, Duration.ofMinutes(5))) {
                throw new IllegalStateException("only " + reactions.size() + " answers came");
            }
            // The link must outlast the time for which Rung listens after its last step.
            clock.runUntil(() -> false, Bench.USUAL_SETTLE.multipliedBy(2));
        }
        return reactions;
    }

    private void send() {
        Connection circuit = port.numbered(1).orElseThrow();
        Message reset = port.address(circuit, "circuit", Message.of("RSC"));
        sentAt = System.nanoTime();
        port.send(circuit, reset);
    }

    @Override
    public void transferred(Transfer transfer) {
        reactions.add(System.nanoTime() - sentAt);
        if (reactions.size() < ROUNDS) {
            clock.after(PAUSE, this::send);
        }
    }

    @Override
    public void down(String reason) {
        if (reactions.size() < ROUNDS) {
            throw new IllegalStateException(reason);
        }
    }

    @Override
    public void repeated(Direction direction, long count) {}

    @Override
    public void frame(String link, Frame frame) {}

    @Override
    public void notice(String text) {}
}
