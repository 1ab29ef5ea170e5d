package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.testing.Checkout;
import org.rung.testing.Libss7Peer;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The ISUP suites against a real stack, in real time. The purposes mostly wait, so several peers run at once. */
class IsupAgainstLibss7Test {
    private static final Path BASELINE = Checkout.path("bundles/org.rung.cli.tests/baselines/libss7-q784.txt");
    private static final Path PIXIT = Checkout.path("bundles/org.rung.cli.tests/baselines/libss7-q784-pixit.rung");
    private static final String TIMERS =
            "t1=2000 t12=2000 t14=2000 t16=2000 t22=2000 t5=7000 t13=7000 t15=7000 t17=7000"
                    + " t23=7000 t6=4000 t7=4000";

    /** Shares of about the same length. */
    private static final List<String> SHARES = List.of(
            "1_1,1_2_*",
            "1_3_*",
            "2_*",
            "3_*",
            "4_*,5_2_1,5_2_2,5_2_3,5_2_4",
            "5_2_6,5_2_7",
            "5_2_8,5_2_11",
            "6_*,8_*,9_*",
            "7_*");

    @TempDir
    Path folder;

    @Test
    void aBasicCallPassesInEachDirectionAndPreReleaseDoesNot() throws IOException {
        Path basic = run(0, Cli.suite("q784"), "--only=Q784_3_3");
        assertEquals(Verdict.PASS, Cli.outcomes(basic).get("Q784_3_3").verdict());
        String trace = Files.readString(basic.resolve("Q784_3_3.txt"));
        assertTrue(trace.contains("A under test") && trace.contains("B under test"), trace);

        Path declined = run(1, Cli.suite("sweden"), "--only=SE_04");
        assertEquals(Verdict.INCONCLUSIVE, Cli.outcomes(declined).get("SE_04").verdict());

        // An operator who took the condition for granted would still get no pass.
        for (String file : List.of("sweden.rung", "vocabulary.rung", "proforma.rung")) {
            String text = Files.readString(Cli.suite("sweden").resolve(file));
            Cli.write(folder.resolve("careless").resolve(file), text.replace("arrange preReleaseInformation at B", ""));
        }
        Path careless = run(1, folder.resolve("careless"), "--only=SE_04");
        Outcome outcome = Cli.outcomes(careless).get("SE_04");
        assertEquals(Verdict.FAIL, outcome.verdict());
        assertEquals("PRI", outcome.deviations().get(0).expected().get(0).message());

        IsupInTshark.assertAgrees(List.of(basic, declined, careless), folder);
    }

    @Test
    void everyVerdictOfQ784IsThatOfTheBaseline() throws IOException, InterruptedException, ExecutionException {
        List<Callable<Path>> shares = new ArrayList<>();
        for (String share : SHARES) {
            String only = "--only=Q784_" + share.replace(",", ",Q784_");
            shares.add(() -> run(0, Cli.suite("q784"), only, "--pixit=" + PIXIT, "--baseline=" + BASELINE));
        }
        List<Path> runs = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(shares.size());
        try {
            for (Future<Path> run : pool.invokeAll(shares)) {
                runs.add(run.get());
            }
        } finally {
            pool.shutdownNow();
        }
        assertEquals(
                61,
                runs.stream()
                        .flatMap(run -> Cli.outcomes(run).keySet().stream())
                        .distinct()
                        .count());
        IsupInTshark.assertAgrees(runs, folder);
    }

    private Path run(int status, Path suite, String... options) throws IOException {
        Path own = Files.createTempDirectory(folder, "");
        Path out = own.resolve("run");
        String[] timers = Stream.of(TIMERS.split(" "))
                .map(timer -> "--isup-timer=" + timer)
                .toArray(String[]::new);
        try (Libss7Peer peer = Libss7Peer.start(own, timers)) {
            Path bed = peer.bed("patience 5 s  settle 100 ms", "circuits = 1..63  unallocatedCircuit = 100");
            Cli.rung(Stream.concat(Stream.of("run", suite, "--quiet", "--bed", bed, "--out", out), Stream.of(options))
                            .toArray())
                    .expect(status);
        }
        return out;
    }
}
