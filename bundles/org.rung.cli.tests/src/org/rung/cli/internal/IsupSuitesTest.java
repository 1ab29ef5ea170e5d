package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.core.SourceLocation;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The Swedish tests, Q.784.1 and Q.788 on the simulated exchange. */
class IsupSuitesTest {
    private static final Path SWEDEN = Cli.suite("sweden");

    /** For each fault, purposes that must fail. */
    private static final String NOTICED_BY = """
            wrong-cause SE_01 Q784_3_3
            no-rlc SE_04 Q784_3_8
            circuit-not-freed SE_01 Q784_3_2
            hop-counter-not-decreased SE_01
            collect-call-request-missing SE_02
            geodetic-location-missing SE_03
            no-pre-release SE_04
            application-transport-dropped SE_05 SE_06
            completion-not-offered SE_07 SE_08
            ccss-missing SE_07 SE_08
            porting-ignored SE_09
            unallocated-circuit-answered Q784_1_1
            reset-keeps-blocking Q784_1_2_4 Q784_1_2_7
            blocking-ignored Q784_1_3_1_1 Q784_1_3_2_1 Q784_2_3_6
            own-blocking-ignored Q784_1_2_3 Q784_1_3_1_2 Q784_2_3_5
            invalid-range-accepted Q784_1_2_5 Q784_1_3_1_1
            digits-lost Q784_2_2_2
            suspend-not-signalled Q784_3_5 Q788_2_12_1
            cause-not-passed-on Q784_4_1
            timers-too-short Q784_5_2_1 Q784_5_2_2 Q784_5_2_4 Q788_2_12_2
            gives-up-repeating Q784_5_2_3 Q784_5_2_6 Q784_5_2_7 Q784_5_2_8 Q784_5_2_11
            no-maintenance-alert Q784_1_1 Q784_5_2_3
            no-repeat-attempt Q784_6_2_1 Q784_6_2_2
            dual-seizure-reversed Q784_6_2_1 Q784_6_3_1 Q784_7_3_4 Q784_7_3_5
            segments-ignored Q784_6_5_1 Q784_6_5_2
            stray-segment-releases Q784_6_5_4 Q784_6_5_5
            wrong-medium Q784_7_1_1 Q784_7_2_1 Q784_7_3_1
            multirate-unchecked Q784_7_3_2 Q784_7_3_3
            congestion-ignored Q784_8_1_1 Q784_8_1_2
            no-echo-control Q784_9_1_1 Q784_9_1_2
            access-transport-dropped Q788_1_1_3_1 Q788_2_1_2 Q788_2_2_1
            restriction-ignored Q788_2_1_5 Q788_2_3_5
            connected-number-missing Q788_2_3_1 Q788_2_3_4
            group-check-skipped Q788_2_4_1 Q788_2_4_10
            no-identification-request Q788_2_5_1
            wrong-diversion-reason Q788_2_6_1 Q788_2_7_4 Q788_2_8_3 Q788_2_9_4
            no-notifications Q788_2_10_1 Q788_2_11_1 Q788_2_13_1 Q788_2_14_1
            user-data-dropped Q788_2_15_1 Q788_2_16_1 Q788_2_17_5
            user-signalling-always-accepted Q788_2_15_7 Q788_2_16_5 Q788_2_17_6
            """;

    private static final Map<String, Path> SUITES =
            Map.of("SE", SWEDEN, "Q784", Cli.suite("q784"), "Q788", Cli.suite("q788"));

    @TempDir
    Path folder;

    @Test
    void bothCampaignsPassAndTsharkReadsTheSameValues() throws IOException {
        Path swedish = run(0, Cli.suite("campaigns/sweden.rung"));
        assertEquals(Map.of(Verdict.PASS, 141L), verdicts(swedish));
        Path british = run(0, Cli.suite("campaigns/bt-ivt-isup.rung"));
        assertEquals(Map.of(Verdict.PASS, 68L), verdicts(british));
        IsupInTshark.assertAgrees(List.of(swedish, run(0, SUITES.get("Q784"), "--only=Q784_5_*")), folder);
    }

    @Test
    void q788HasTheGuidesPrioritiesAndSaysThatItIsUnverified() throws IOException {
        Map<String, Integer> counts = Map.of("high", 40, "low", 34, "none", 2);
        counts.forEach((priority, count) -> assertEquals(
                count,
                Cli.rung("list", SUITES.get("Q788"), "--priority", priority)
                        .expect(0)
                        .lines()
                        .size()));
        Outcome outcome = Cli.outcomes(run(0, Cli.suite("campaigns/sweden.rung"), "--only=Q788_2_2_1"))
                .get("Q788_2_2_1");
        assertTrue(outcome.reservations().toString().contains("not read in Q.788"), outcome.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "hop-counter-not-decreased, SE_01, hopCounter.value, IAM { hopCounter.value",
        "collect-call-request-missing, SE_02, collectCallRequest, IAM { collectCallRequest",
        "wrong-cause, SE_04, cause.value, REL { cause.value = 16",
        "no-rlc, SE_04, no RLC came, RLC"
    })
    void aFailureNamesTheFieldOrMessageAndTheLine(String fault, String purpose, String named, String source)
            throws IOException {
        Path run = run(1, SWEDEN, "--fault=" + fault);
        Outcome outcome = Cli.outcomes(run).get(purpose);
        assertEquals(Verdict.FAIL, outcome.verdict());
        SourceLocation place = outcome.deviations().get(0).source().orElseThrow();
        assertTrue(
                outcome.reason().contains(named) && outcome.reason().contains("sweden.rung:" + place.line()),
                outcome.reason());
        assertTrue(Files.readAllLines(SWEDEN.resolve("sweden.rung"))
                .get(place.line() - 1)
                .contains(source));
        IsupInTshark.assertAgrees(List.of(run), folder);
    }

    static Stream<String> faults() {
        return NOTICED_BY.lines();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultIsNoticed(String line) throws IOException {
        List<String> words = List.of(line.split(" "));
        Map<String, List<String>> bySuite =
                words.stream().skip(1).collect(Collectors.groupingBy(each -> each.split("_")[0]));
        for (Map.Entry<String, List<String>> purposes : bySuite.entrySet()) {
            Path run = run(
                    1,
                    SUITES.get(purposes.getKey()),
                    "--fault=" + words.get(0),
                    "--only=" + String.join(",", purposes.getValue()));
            assertEquals(Map.of(Verdict.FAIL, (long) purposes.getValue().size()), verdicts(run));
        }
    }

    @Test
    void noFaultGoesUntried() {
        List<String> listed = Cli.rung("list", SWEDEN, "--faults").expect(0).lines();
        assertEquals(firstWords(listed.stream()), firstWords(faults()));
    }

    @Test
    void aPixitPinsThePortabilityMethod() throws IOException {
        String prefix = "--pixit=" + SWEDEN.resolve("example-pixit.rung");
        Path byPrefix = run(0, SWEDEN, prefix);
        assertTrue(Files.readString(byPrefix.resolve("SE_09.txt")).contains("394202405559876"));

        Path capture = byPrefix.resolve("SE_09.pcapng");
        Path other = Cli.write(folder.resolve("pixit.rung"), "pixit P { portabilityMethod = \"natureOfAddress\" }");
        Cli.rung("judge", SWEDEN, capture, "--plain", "--only=SE_09").expect(0);
        assertNotEquals(
                0,
                Cli.rung("judge", SWEDEN, capture, "--plain", "--only=SE_09", "--pixit", other)
                        .status());
    }

    @Test
    void theExampleStatementSelects() {
        assertEquals(
                List.of("SE_01", "SE_04", "SE_05", "SE_06", "SE_07", "SE_08", "SE_09", "SE_10"),
                Cli.rung("select", SWEDEN, "--pics", SWEDEN.resolve("example-pics.rung"))
                        .expect(0)
                        .lines());
    }

    private static Set<String> firstWords(Stream<String> lines) {
        return lines.map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    }

    private static Map<Verdict, Long> verdicts(Path run) {
        return Cli.outcomes(run).values().stream()
                .collect(Collectors.groupingBy(Outcome::verdict, Collectors.counting()));
    }

    private Path run(int status, Path suite, String... options) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Cli.rung(Stream.concat(Stream.of("run", suite, "--quiet", "--out", out), Stream.of(options))
                        .toArray())
                .expect(status);
        return out;
    }
}
