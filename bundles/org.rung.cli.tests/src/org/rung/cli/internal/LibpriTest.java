package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.testing.HostProcess;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Rung against Debian's libpri, over UDP on loopback. {@code peers/prihost} is its host program. */
class LibpriTest {
    private static final String PRIMARY = "channels = 1..15";

    @TempDir
    Path folder;

    private static String link(HostProcess host, String party, String settings) {
        HostProcess.Ports ports = host.links().get(0);
        return "link L1 to %s over udp { local = %d remote = %d %s }"
                .formatted(party, ports.rung(), ports.peer(), settings);
    }

    private Cli run(Path suite, String hostOptions, String party, String settings, Object... more) {
        List<String> options = hostOptions.isEmpty() ? List.of() : List.of(hostOptions.split(" "));
        try (HostProcess host = new HostProcess("pri", folder, 1, options)) {
            Path bed = host.bed("Libpri", "settle 100 ms " + link(host, party, settings));
            Stream<Object> fixed = Stream.of("run", suite, "--bed", bed, "--quiet", "--out", folder.resolve("run"));
            return Cli.rung(Stream.concat(fixed, Stream.of(more)).toArray());
        }
    }

    /** The verdicts other than pass, of a run of so many purposes. */
    private Map<String, Verdict> deviations(int count) {
        Map<String, Outcome> outcomes = Cli.outcomes(folder.resolve("run"));
        assertEquals(count, outcomes.size());
        return outcomes.values().stream()
                .filter(outcome -> outcome.verdict() != Verdict.PASS)
                .collect(Collectors.toMap(Outcome::identifier, Outcome::verdict));
    }

    @ParameterizedTest
    @CsvSource({"--qsig, side = user", "--qsig --user, side = network"})
    void passesTheQsigSuiteOnEitherSide(String options, String side) {
        run(Cli.suite("dss1-basic/qsig.rung"), options, "peer", side + " " + PRIMARY)
                .expect(0);
        assertEquals(Map.of(), deviations(17));
    }

    @Test
    void asANetworkItDeviatesOnlyInReportingTheCallStatesOfTheUserSide() {
        run(Cli.suite("dss1-basic/dss1.rung"), "", "peer", PRIMARY)
                .expect(1)
                .says(
                        "expected 4 (call delivered), received 7 (call received)",
                        "expected 12 (disconnect indication), received 11 (disconnect request)");
        assertEquals(Map.of("DSS1_Setup_01", Verdict.FAIL, "DSS1_Clearing_02", Verdict.FAIL), deviations(15));
    }

    @ParameterizedTest
    @CsvSource({
        "dss1, --multipoint, side = user, *_Setup_02",
        "qsig, --multipoint --qsig --user, side = network, *_Setup_01"
    })
    void callsAreSetUpBothWaysOnAMultipointAccess(String protocol, String options, String side, String incoming) {
        Path suite = Cli.suite("dss1-basic/" + protocol + ".rung");
        run(suite, options, "peer", side + " access = multipoint", "--only", incoming, "--only", "*_Setup_03")
                .expect(0);
        assertEquals(Map.of(), deviations(2));
    }

    @Test
    void twoNetworkSidesAreAnErrorThatNamesTheSetting() {
        run(Cli.suite("dss1-basic/dss1.rung"), "", "peer", "side = network startup = 3 s " + PRIMARY)
                .expect(3)
                .says("both ends are the network side", "set side = user");
    }

    @Test
    void lineHuntingIsRefusedWithoutItsOperationValues() {
        run(Cli.suite("line-hunting"), "", "A", PRIMARY, "--only", "LH_N01_001")
                .expect(2)
                .says("withdrawLHG", "EN 301 484-1 gives it");
    }

    /** The upper tester claims every condition, so that it is libpri's silence that decides. */
    @Test
    void lineHuntingFailsBecauseLibpriDoesNotHaveIt() {
        Path pixit = Cli.write(folder.resolve("pixit.rung"), """
                pixit Values {
                  withdrawLHG = "101" cancelWithdrawLHG = "102" interrogationLHG = "103" withdrawnFromLHG = "104"
                  withdrawalNotSubscribed = "105" withdrawalNotSupported = "106" resultActive = 1 resultWithdrawn = 0
                }""");
        try (HostProcess host = new HostProcess("pri", folder, 1, List.of())) {
            Path bed = Cli.write(
                    folder.resolve("bed.rung"),
                    "bed Yes { upper tester command \"true\" patience 2 s " + link(host, "A", PRIMARY) + " }");
            Cli.rung(
                            "run",
                            Cli.suite("line-hunting"),
                            "--only",
                            "LH_N01_001",
                            "--pixit",
                            pixit,
                            "--bed",
                            bed,
                            "--out",
                            folder.resolve("run"))
                    .expect(1)
                    .says("withdrawLHG");
        }
        assertEquals(Map.of("LH_N01_001", Verdict.FAIL), deviations(1));
    }
}
