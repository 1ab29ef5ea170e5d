package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.protocol.Protocols;
import org.rung.sim.Simulator;
import org.rung.testing.Programs;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The suites for levels 2 and 3, on the simulator. */
class MtpSuitesTest {
    /** For each fault, a purpose that must notice it. */
    private static final List<String> LEVEL_2_FAULTS = List.of(
            "wrong-initial-numbers 1_1",
            "short-t1 1_4",
            "short-t2 1_2",
            "long-t3 1_3",
            "short-proving 1_4",
            "long-emergency-proving 1_22",
            "no-processor-outage 1_16",
            "outage-stays 1_10",
            "repeats-after-outage 4_1",
            "stays-in-service 1_28",
            "starts-by-itself 2_1",
            "fails-on-undefined-status 2_7",
            "no-error-monitors 7_2",
            "accepts-long-units 5_2",
            "fails-on-short-units 5_3",
            "ignores-fib 8_7",
            "no-retransmission 8_2",
            "falls-silent 1_9");

    private static final List<String> LEVEL_3_FAULTS = List.of(
            "loses-traffic 1_1",
            "duplicates-traffic 3_7",
            "reorders-traffic 1_1",
            "loses-received-traffic 1_1",
            "other-load-sharing 2_4_1",
            "no-retrieval 3_1",
            "retrieves-too-much 3_2",
            "wrong-changeover-number 3_1",
            "no-coa 3_2",
            "no-eco 3_10",
            "ignores-eca 3_7",
            "ignores-late-cba 4_4",
            "no-cbd 4_1",
            "wrong-changeback-code 4_1",
            "long-t4 4_4",
            "no-tra 1_1",
            "traffic-before-tra 10_5",
            "short-link-test 12_3",
            "any-test-pattern 12_4",
            "any-origin 13_2",
            "any-heading 13_1");

    @TempDir
    Path out;

    static Stream<Arguments> faults() {
        return Stream.concat(witnesses("q781", "mtp2", LEVEL_2_FAULTS), witnesses("q782", "mtp3", LEVEL_3_FAULTS));
    }

    private static Stream<Arguments> witnesses(String suite, String protocol, List<String> lines) {
        Map<String, String> tests =
                lines.stream().map(line -> line.split(" ")).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Simulator.speaking(Protocols.named(protocol)).faults().stream()
                .map(fault ->
                        arguments(suite, fault.name(), suite.toUpperCase(Locale.ROOT) + "_" + tests.get(fault.name())));
    }

    @ParameterizedTest
    @CsvSource({"q781, 26", "q782, 15"})
    void everyPurposePasses(String suite, int count) {
        Cli.rung("run", Cli.suite(suite), "--quiet", "--out", out).expect(0);
        assertEquals(
                Collections.nCopies(count, Verdict.PASS),
                Cli.outcomes(out).values().stream().map(Outcome::verdict).toList());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultFailsItsPurpose(String suite, String fault, String purpose) {
        Cli.rung("run", Cli.suite(suite), "--quiet", "--only", purpose, "--fault", fault, "--out", out)
                .expect(1);
        assertEquals(Verdict.FAIL, Cli.outcomes(out).get(purpose).verdict());
    }

    @ParameterizedTest
    @CsvSource({"q781", "q782"})
    void noChangeToWhatTheExchangeDoesStillPasses(String suite) {
        Cli.rung("audit", Cli.suite(suite)).expect(0);
    }

    @Test
    void aMinuteOfFillIsAFewFramesAndACount() throws IOException {
        Cli.rung("run", Cli.suite("q781"), "--quiet", "--only", "Q781_1_4", "--out", out)
                .expect(0);
        assertEquals(
                List.of("3", "3", "3", "0", "0", "1", "1", "", "3", "3"),
                Programs.tshark(out.resolve("Q781_1_4.pcapng"), "-T", "fields", "-e", "mtp2.sf")
                        .lines()
                        .toList());
        assertTrue(Files.readString(out.resolve("Q781_1_4.txt")).matches("(?s).*B -> A came 2\\d{3} times.*"));
    }

    @Test
    void tsharkReadsAChangeoverAsRungDoes() {
        Cli.rung("run", Cli.suite("q782"), "--quiet", "--only", "Q782_3_1", "--out", out)
                .expect(0);
        Path capture = out.resolve("Q782_3_1.pcapng");
        assertEquals("", Programs.tshark(capture, "-Y", "_ws.malformed"));
        assertEquals(
                "2\t0\t2\n1\t0\t6\n",
                Programs.tshark(
                        capture,
                        "-Y",
                        "mtp3mg.fsn",
                        "-T",
                        "fields",
                        "-e",
                        "mtp3.opc",
                        "-e",
                        "mtp3.sls",
                        "-e",
                        "mtp3mg.fsn"));
        assertTrue(Cli.outcomes(out).get("Q782_3_1").reservations().toString().contains("recalled"));
    }
}
