package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Round trips of the engine: it encodes a REL, judges it and the RLC that answers it, and keeps every event. */
@State(Scope.Thread)
public class PingPongBenchmark {
    private static final int ROUNDS = 10_000;

    private final Protocol isup = Protocols.named("isup");
    private final PurposeEntry purpose = parse("suite S { protocol isup party A party B purpose P { repeat " + ROUNDS
            + " times { B -> A REL { cause.value = 16 } A -> B RLC { cause.value = 16 } } } }");

    private static PurposeEntry parse(String text) {
        Path file = Path.of("ping-pong.rung");
        return Suites.purposes(
                        (Suite) new Sources(Map.of(file, text)).units(file).get(0))
                .get(0);
    }

    /** Java has the options that the start script gives a run on a bed. */
    @Benchmark
    @OperationsPerInvocation(ROUNDS)
    @Fork(
            value = 1,
            jvmArgsAppend = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn64m", "-XX:+UseTransparentHugePages"})
    @Warmup(iterations = 2, time = 2)
    @Measurement(iterations = 5, time = 2)
    public List<Event> roundTrip() {
        List<Event> trace = new ArrayList<>();
        try (Engine engine = new Engine(isup, Inputs.DEFAULTS, now -> AnsweringPort.bench(isup, now), () -> false)) {
            Outcome outcome = engine.run(purpose, 0, trace::add);
            if (outcome.verdict() != Verdict.PASS) {
                throw new IllegalStateException(outcome.reason());
            }
        }
        return trace;
    }

    private static double titan(Workshop workshop, String prefix) throws IOException, InterruptedException {
        workshop.cost(List.of("sh", "-c", prefix + "ttcn3_start -ip 127.0.0.1 PingPong PingPong.cfg > said"));
        return Double.parseDouble(Files.readString(workshop.folder().resolve("said"))
                .replaceAll("(?s).*round trips a second: (\\d+).*", "$1"));
    }

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        workshop.copyTitanFile("PingPong.ttcn");
        workshop.copyTitanFile("PingPong.cfg");
        workshop.cost(List.of("sh", "-c", "ttcn3_makefilegen -f PingPong.ttcn && make"));
        // Its components are processes. Where waking another core is slow, they are faster on one.
        double titan = Math.max(titan(workshop, ""), titan(workshop, "taskset -c 0 "));
        try {
            double rung = new Runner(new OptionsBuilder()
                            .include(PingPongBenchmark.class.getName())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
            return List.of(Row.atLeast(
                    "Engine ping-pong with ISUP and full trace",
                    Row.text("%,.0f round trips/s", rung),
                    Row.text("Titan with LOG_ALL: %,.0f", titan),
                    rung / titan,
                    3));
        } catch (RunnerException failure) {
            throw new IOException(failure);
        }
    }
}
