package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rung.testing.Libss7Peer;

/** Many calls against libss7. A lost message would fail its purpose, and with it the benchmark. */
final class SoakBenchmark {
    private static final int CALLS_A_PURPOSE = 1_000;
    private static final double FLAT = 1.25;

    private SoakBenchmark() {}

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        Workshop.Cost few = calls(workshop, 10_000);
        Workshop.Cost many = calls(workshop, 100_000);
        return List.of(Row.atMost(
                "100,000 calls against libss7, none lost, memory",
                many.memory() + " in " + many.time(),
                "10,000 calls: " + few.memory(),
                many.megabytes() / few.megabytes(),
                FLAT));
    }

    private static Workshop.Cost calls(Workshop workshop, int calls) throws IOException, InterruptedException {
        String purposes = IntStream.range(0, calls / CALLS_A_PURPOSE)
                .mapToObj(number -> Row.text(
                        "purpose P%d { arrange immediateAnswer at A repeat %d times { do call } }%n",
                        number, CALLS_A_PURPOSE))
                .collect(Collectors.joining());
        Path suite = workshop.write("soak.rung", """
                suite Soak {
                  protocol isup party A party B
                  condition immediateAnswer(line = "812345678") "{line} answers without ringing"
                  sequence call {
                    B -> A IAM { calledPartyNumber { digits = "812345678", endOfPulsing = yes } }
                    A -> B CON  B -> A REL  A -> B RLC
                  }
                """ + purposes + "}");
        try (Libss7Peer peer = Libss7Peer.start(workshop.folder())) {
            Path bed = peer.bed("settle 10 ms", "circuits = 1..31");
            return workshop.cost(Workshop.rung("-Xmx192m", "run", suite, "--bed", bed, "--quiet", "--out", "run"));
        }
    }
}
