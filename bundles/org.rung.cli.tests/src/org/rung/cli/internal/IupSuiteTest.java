package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.protocol.Protocols;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;
import org.rung.testing.Programs;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class IupSuiteTest {
    /** For each fault, a purpose that must notice it. */
    private static final Map<String, String> WITNESSES = Map.ofEntries(
            Map.entry("no-bla", "IUP_1_3_2_1"),
            Map.entry("blocking-ignored", "IUP_1_3_2_1"),
            Map.entry("unblocking-ignored", "IUP_1_3_2_1"),
            Map.entry("own-blocking-stays", "IUP_1_3_2_2"),
            Map.entry("wrong-digits", "IUP_2_2_1"),
            Map.entry("digits-lost", "IUP_2_2_2"),
            Map.entry("no-line-identity", "IUP_2_2_1"),
            Map.entry("no-cctf", "IUP_5_2_3"),
            Map.entry("circuit-not-freed", "IUP_3_3"),
            Map.entry("no-clr", "IUP_3_4"),
            Map.entry("reanswer-ignored", "IUP_3_5"),
            Map.entry("cna-ignored", "IUP_4_1"),
            Map.entry("busy-line-answers", "IUP_4_1"),
            Map.entry("timers-too-short", "IUP_5_2_1"),
            Map.entry("gives-up-repeating", "IUP_5_2_6"),
            Map.entry("no-maintenance-alert", "IUP_5_2_7"),
            Map.entry("wins-every-seizure", "IUP_6_2_1"),
            Map.entry("no-repeat-attempt", "IUP_6_2_2"),
            Map.entry("wrong-call-path", "IUP_7_1_1"));

    @TempDir
    Path out;

    static Stream<String> faults() {
        return new TreeSet<>(Simulator.speaking(Protocols.named("iup")).faults().stream()
                        .map(Fault::name)
                        .toList())
                .stream();
    }

    @Test
    void theCampaignPassesItsPurposesAndListsTheRestAsNotApplicable() {
        Cli.rung("run", Cli.suite("campaigns/bt-ivt-iup.rung"), "--quiet", "--out", out)
                .expect(0);
        Map<String, Outcome> outcomes = Cli.outcomes(out);
        assertEquals(
                Map.of(Verdict.PASS, 57L, Verdict.NOT_APPLICABLE, 11L),
                outcomes.values().stream().collect(Collectors.groupingBy(Outcome::verdict, Collectors.counting())));
        String reservations = outcomes.get("IUP_5_2_1").reservations().toString();
        assertTrue(reservations.contains("was not available") && reservations.contains("ISUP's T7"), reservations);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultFailsItsPurpose(String fault) {
        String purpose = WITNESSES.get(fault);
        Cli.rung("run", Cli.suite("iup"), "--quiet", "--only", purpose, "--fault", fault, "--out", out)
                .expect(1);
        assertEquals(Verdict.FAIL, Cli.outcomes(out).get(purpose).verdict());
    }

    /** The failure leaves a call and a blocked circuit behind, which the purposes after it must not meet. */
    @Test
    void theTesterClearsUpAfterAFailure() {
        Cli.rung("run", Cli.suite("iup"), "--quiet", "--fault", "blocking-ignored", "--out", out)
                .expect(1);
        assertEquals(
                List.of("IUP_1_3_2_1"),
                Cli.outcomes(out).values().stream()
                        .filter(outcome -> outcome.verdict() != Verdict.PASS)
                        .map(Outcome::identifier)
                        .toList());
    }

    /** tshark has no IUP, but it reads the label. */
    @Test
    void theCircuitCodeStartsInTheLinkSelection() {
        Cli.rung("run", Cli.suite("iup"), "--quiet", "--only", "IUP_1_3_2_2", "--out", out)
                .expect(0);
        Path capture = out.resolve("IUP_1_3_2_2.pcapng");
        String label = Programs.tshark(
                capture,
                "-Y",
                "mtp3.service_indicator == 4",
                "-T",
                "fields",
                "-e",
                "mtp3.opc",
                "-e",
                "mtp3.sls",
                "-e",
                "data.data");
        assertEquals(
                List.of("2\t1\t000501", "1\t1\t000503"), label.lines().limit(2).toList());
        Cli.rung("decode", capture).expect(0).says("BLO", "cic = 1");
    }
}
