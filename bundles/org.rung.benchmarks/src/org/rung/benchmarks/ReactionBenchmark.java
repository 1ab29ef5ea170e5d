package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rung.engine.Bench;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Stacks;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.testing.Programs;
import org.rung.trace.Frame;

/** How long {@code rung run} takes to answer a message over UDP, from the peer's socket back to it. */
final class ReactionBenchmark implements Port.Listener {
    private static final int ROUNDS = 20_000;
    private static final int RUNS = 5;
    private static final Duration PAUSE = Duration.ofMillis(1);

    /** In milliseconds. */
    private record Reactions(double first, double median, double percentile, double longest) {
        static Reactions of(List<Long> nanos) {
            double[] sorted =
                    nanos.stream().mapToDouble(time -> time / 1e6).sorted().toArray();
            return new Reactions(nanos.get(0) / 1e6, sorted[ROUNDS / 2], sorted[ROUNDS * 99 / 100], sorted[ROUNDS - 1]);
        }
    }

    private final Scheduler clock = Scheduler.realTime();
    private final List<Long> reactions;
    private final Port port;

    private ReactionBenchmark(int own, int rung) throws IOException {
        Settings settings = Settings.NONE
                .with("pointCode", Value.of(2))
                .with("peerPointCode", Value.of(1))
                .with("circuits", Value.of(1));
        TimingTransport transport = new TimingTransport(own, rung, clock);
        reactions = transport.reactions();
        Line line = new Line("L", transport, settings);
        Protocol isup = Protocols.named("isup");
        port = Stacks.carrying(isup).port(isup, List.of(line), clock);
    }

    /** The percentile differs much from run to run, so the middle of several is given, with their range. */
    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        List<Reactions> runs = new ArrayList<>();
        List<Reactions> echoes = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            runs.add(Reactions.of(run(workshop)));
            echoes.add(Reactions.of(BareEcho.reactions(ROUNDS, PAUSE)));
        }
        runs.sort(Comparator.comparingDouble(Reactions::percentile));
        echoes.sort(Comparator.comparingDouble(Reactions::percentile));
        return List.of(Row.atMost(
                "Reaction over UDP, 99th percentile",
                describe(runs),
                "1 ms. A bare echo: " + describe(echoes),
                runs.get(RUNS / 2).percentile(),
                1));
    }

    private static String describe(List<Reactions> sortedRuns) {
        Reactions middle = sortedRuns.get(RUNS / 2);
        return Row.text(
                "%.2f ms (%.2f to %.2f by run; median %.2f, first %.0f, longest %.0f)",
                middle.percentile(),
                sortedRuns.get(0).percentile(),
                sortedRuns.get(RUNS - 1).percentile(),
                middle.median(),
                middle.first(),
                middle.longest());
    }

    private static List<Long> run(Workshop workshop) throws IOException, InterruptedException {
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
        return reactions;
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
        port.send(circuit, port.address(circuit, "circuit", Message.of("RSC")));
    }

    @Override
    public void transferred(Transfer transfer) {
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
