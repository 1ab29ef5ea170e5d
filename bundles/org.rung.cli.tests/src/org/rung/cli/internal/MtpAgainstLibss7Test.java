package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.testing.Checkout;
import org.rung.testing.Libss7Peer;

/** Q.781 and Q.782 against a real stack, in real time. The purposes mostly wait, so several peers run at once. */
class MtpAgainstLibss7Test {
    /** What a suite needs of libss7, of the bed and of the PIXIT. */
    private record Setup(String suite, int links, String options, String linkSettings, String inputs) {}

    /** libss7's level 2 timers are fixed: T2 is 50 s and T3 1.5 s. The tolerance is for a loaded machine. */
    private static final Setup LEVEL_2 = new Setup(
            "q781",
            1,
            "--level2 --alarm-after 1500",
            "breakBy = silence",
            "T2max = 51 s  tolerance = 1 s  reaction = 4 s");

    /** libss7 stays short of service, and silent, if its peer ends the proving first; so Rung proves for longer. */
    private static final Setup LEVEL_3 = new Setup(
            "q782",
            2,
            "--mtp3-timer t1=800 --mtp3-timer t2=2000 --mtp3-timer t3=500 --mtp3-timer t4=1200 --mtp3-timer t5=1200"
                    + " --mtp3-timer q707_t1=2000",
            "mtp2T4e = 1.2 s",
            "traffic = \"isup\"  testMin = 2 s  testMax = 2 s  tolerance = 1 s  hold = 1.5 s");

    @TempDir
    Path folder;

    @Test
    void everyVerdictIsThatOfTheBaseline() throws InterruptedException, ExecutionException {
        List<Callable<Set<String>>> runs = new ArrayList<>();
        // UDP can carry nothing of group 7, and a run in which nothing ran is an error; so it goes with group 8.
        for (String purposes :
                List.of("1_1*", "1_2", "1_2?", "1_3", "1_4", "1_9", "2_*", "3_*", "4_*", "5_*", "7_*,Q781_8_*")) {
            runs.add(() -> run(LEVEL_2, "Q781_" + purposes));
        }
        for (String purposes : List.of("1_*", "2_*", "3_*", "4_*", "10_*", "12_*", "13_*")) {
            runs.add(() -> run(LEVEL_3, "Q782_" + purposes));
        }
        Set<String> identifiers = new TreeSet<>();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (Future<Set<String>> run : pool.invokeAll(runs)) {
                identifiers.addAll(run.get());
            }
        } finally {
            pool.shutdownNow();
        }
        assertEquals(26 + 15, identifiers.size(), identifiers::toString);
    }

    private Set<String> run(Setup setup, String purposes) throws IOException {
        Path own = Files.createTempDirectory(folder, "");
        try (Libss7Peer peer =
                Libss7Peer.start(own, setup.links(), setup.options().split(" "))) {
            Cli.rung(
                            "run",
                            Cli.suite(setup.suite()),
                            "--quiet",
                            "--only=" + purposes,
                            "--bed=" + peer.bed("patience 5 s", setup.linkSettings()),
                            "--pixit="
                                    + Cli.write(own.resolve("pixit.rung"), "pixit Libss7 { " + setup.inputs() + " }"),
                            "--baseline="
                                    + Checkout.path(
                                            "bundles/org.rung.cli.tests/baselines/libss7-" + setup.suite() + ".txt"),
                            "--out=" + own.resolve("run"))
                    .expect(0);
        }
        return Cli.outcomes(own.resolve("run")).keySet();
    }
}
