package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rung.benchmarks.Workshop.Cost;
import org.rung.testing.Checkout;

/** From source text to verdict in a new process: one purpose, and all that Rung ships. */
final class StartBenchmark {
    private static final int TIMES = 7;
    private static final List<String> SUITES =
            List.of("sweden", "line-hunting", "ctmi", "q781", "q782", "q784", "q788", "iup");

    private StartBenchmark() {}

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        workshop.copyTitanFile("One.ttcn");
        Cost titan = workshop.medianCost(
                TIMES,
                List.of(
                        "sh",
                        "-c",
                        "rm -f One One.[do] One.cc One.hh compile && ttcn3_makefilegen -s -f One.ttcn && make && ./One"));
        Cost one = workshop.medianCost(
                TIMES, Workshop.rung("", "run", Checkout.path("suites/sweden"), "--only", "SE_01", "--out", "one"));
        Path shipped = Files.createDirectories(workshop.folder().resolve("shipped"));
        for (String suite : SUITES) {
            Files.createSymbolicLink(shipped.resolve(suite), Checkout.path("suites/" + suite));
        }
        Cost all = workshop.medianCost(TIMES, Workshop.rung("", "run", shipped, "--out", "all"));
        String reference = "Titan builds and runs one test: " + titan.time();
        return List.of(
                Row.atMost("One purpose, source to verdict", one.time(), reference, one.seconds() / titan.seconds(), 1),
                Row.atMost(
                        "All 264 purposes, all files written",
                        all.time(),
                        reference,
                        all.seconds() / titan.seconds(),
                        8));
    }
}
