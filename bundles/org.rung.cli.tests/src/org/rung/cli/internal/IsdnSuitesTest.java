package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.protocol.Protocols;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;
import org.rung.testing.Programs;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The DSS1 and QSIG suites on the simulated exchanges. */
class IsdnSuitesTest {
    /** A fault, then purposes that must fail under it. */
    private static final List<String> WITNESSES = List.of(
            "wrong-channel DSS1_Setup_01 QSIG_Setup_02",
            "no-release-complete DSS1_Clearing_03 QSIG_Clearing_03",
            "stale-call-state DSS1_Status_01 QSIG_Status_01 LH_N04_002",
            "restart-keeps-calls DSS1_Restart_01 QSIG_Restart_01",
            "accepts-missing-elements DSS1_Errors_03 QSIG_Errors_03",
            "wrong-invoke-id LH_N01_001 CTMI_Home01_001 CTMI_Reroute01_003",
            "no-calling-name QSIG_Name_01 QSIG_Name_02 CTMI_Reroute01_002",
            "withdrawal-unchecked LH_N01_004",
            "cancellation-refused LH_N02_002",
            "interrogation-inverted LH_N03_001 LH_N03_002",
            "hunts-withdrawn-access LH_N04_002",
            "no-withdrawal-reminder LH_N05_001",
            "reroute-drops-subaddresses CTMI_Reroute01_001",
            "detect-drops-compatibility CTMI_Detect01_001 CTMI_Detect01_002",
            "detect-wrong-cause CTMI_Detect02_003 CTMI_Home02_002",
            "short-ctmi-timers CTMI_Detect01_001 CTMI_Detect02_006 CTMI_Detect02_009 CTMI_Detect03_002",
            "detect-never-reroutes CTMI_Detect03_001",
            "home-wrong-location CTMI_Home01_001 CTMI_Home02_001",
            "home-one-error CTMI_Home03_001",
            "home-ignores-forwarding CTMI_Home04_001 CTMI_Home02_007",
            "visitor-ignores-accessibility CTMI_Visitor01_003",
            "detect-ignores-forwarding CTMI_SS01_001",
            "reroute-drops-call-offer CTMI_SS02_001",
            "reroute-drops-override CTMI_SS03_001",
            "reroute-drops-intrusion CTMI_SS04_001",
            "reroute-drops-retention CTMI_SS02_002 CTMI_SS03_002 CTMI_SS04_002");

    private static final Map<String, String> SUITES = Map.of(
            "LH", "line-hunting", "CTMI", "ctmi", "DSS1", "dss1-basic/dss1.rung", "QSIG", "dss1-basic/qsig.rung");

    @TempDir
    Path folder;

    static Stream<Arguments> witnesses() {
        return WITNESSES.stream()
                .map(line -> line.split(" "))
                .flatMap(words -> Stream.of(words).skip(1).map(purpose -> Arguments.of(words[0], purpose)));
    }

    private Cli run(String purpose, Object... more) {
        Stream<Object> fixed = Stream.of(
                "run", Cli.suite(SUITES.get(purpose.split("_")[0])), "--only", purpose, "--quiet", "--out", out());
        return Cli.rung(Stream.concat(fixed, Stream.of(more)).toArray());
    }

    private Path out() {
        return folder.resolve("run");
    }

    private static String groupOf(String purpose) {
        return purpose.substring(0, purpose.lastIndexOf('_'));
    }

    @ParameterizedTest
    @CsvSource({"LH, 19", "CTMI, 41", "DSS1, 15", "QSIG, 17"})
    void everyPurposePassesAndEveryGroupHasAFault(String suite, int count) {
        run(suite + "_*").expect(0);
        Map<String, Outcome> outcomes = Cli.outcomes(out());
        assertEquals(
                Collections.nCopies(count, Verdict.PASS),
                outcomes.values().stream().map(Outcome::verdict).toList());
        Set<String> witnessed =
                witnesses().map(pair -> groupOf((String) pair.get()[1])).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                outcomes.keySet().stream()
                        .filter(purpose -> !witnessed.contains(groupOf(purpose)))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-hunting", "ctmi", "dss1-basic"})
    void theAuditIsClean(String suite) {
        Cli.rung("audit", Cli.suite(suite)).expect(0).says(" 0 findings");
    }

    @Test
    void everyFaultHasAWitness() {
        assertEquals(
                Stream.of("dss1", "qsig")
                        .flatMap(protocol -> Simulator.speaking(Protocols.named(protocol)).faults().stream())
                        .map(Fault::name)
                        .collect(Collectors.toSet()),
                witnesses().map(pair -> pair.get()[0]).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("witnesses")
    void aFaultFailsItsPurpose(String fault, String purpose) {
        run(purpose, "--fault", fault).expect(1);
        assertEquals(Verdict.FAIL, Cli.outcomes(out()).get(purpose).verdict());
    }

    @ParameterizedTest
    @CsvSource({"line-hunting, LH_*", "ctmi, CTMI_*"})
    void theExampleStatementAndPixitWork(String suite, String all) {
        Path pics = Cli.suite(suite + "/example-pics.rung");
        run(all, "--pics", pics, "--pixit", Cli.suite(suite + "/example-pixit.rung"))
                .expect(0);
        assertEquals(
                Set.of(Verdict.PASS, Verdict.NOT_SELECTED),
                Cli.outcomes(out()).values().stream().map(Outcome::verdict).collect(Collectors.toSet()));
    }

    @Test
    void theInterrogationAsTheStandardPrintsItIsADiagnostic() throws IOException {
        for (String name : List.of("vocabulary.rung", "proforma.rung", "management.rung")) {
            String text = Files.readString(Cli.suite("line-hunting/" + name));
            Cli.write(
                    folder.resolve(name),
                    text.replace("interrogationLHG result { status = withdrawn }", "cancelWithdrawLHG result"));
        }
        Cli.rung("check", folder).expect(1).says("management.rung:", "error: ", "cancelWithdrawLHG", "invoke");
    }

    @Test
    void aPixitReplacesThePlaceholdersOnTheWire() {
        Path pixit = Cli.write(
                folder.resolve("pixit.rung"),
                "pixit P { interrogationLHG = \"99\" resultActive = 5 resultWithdrawn = 6 }");
        run("LH_N03_001", "--pixit", pixit).expect(0);
        String octets = Programs.tshark(
                out().resolve("LH_N03_001.pcapng"), "-Y", "q932.ros.returnResult_element", "-T", "json", "-x");
        assertTrue(octets.contains("020163" + "0a0106"), octets); // operation 99, ENUMERATED 6
    }

    @Test
    void resultsSayWhatTheyRestOn() {
        run("LH_N01_001").expect(0);
        assertTrue(
                Cli.outcomes(out()).get("LH_N01_001").reservations().toString().contains("withdrawLHG"));
        run("CTMI_Detect02_006").expect(0);
        String reservations =
                Cli.outcomes(out()).get("CTMI_Detect02_006").reservations().toString();
        Stream.of("T1min", "WTMI", "CTMI-Idle was not checked")
                .forEach(mark -> assertTrue(reservations.contains(mark), reservations));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CTMI_Detect01_002 | 54 | qsig.unknownPartyNumber qsig.wtmch.qSIGInfoElement"
                        + " | 2001 04038090a37c038090a37d029181 3000,72001",
                "CTMI_Detect01_002 | 55 | qsig.unknownPartyNumber qsig.screeningIndicator qsig.nSAPSubaddress"
                        + " qsig.na.namePresentationAllowedSimple | 3000,1000,72001 3 5041,5042 Caller",
                "CTMI_Reroute01_002 | 56 | qsig.operation qsig.unknownPartyNumber qsig.na.namePresentationAllowedSimple qsig.tc"
                        + " | 0,56 72001 Caller 0",
                "CTMI_SS01_001 | 19 | qsig.cf.rerouteingReason qsig.unknownPartyNumber qsig.cf.diversionCounter"
                        + " | 1 4000,2001,1000 1",
                "CTMI_SS02_001 | 34 | qsig.operation | 34 34,56",
                "CTMI_SS03_001 | 38 | qsig.dnd.dndoCapabilityLevel | 2 2",
                "CTMI_SS04_001 | 43 | qsig.ci.ciCapabilityLevel | 2 2",
                "CTMI_SS02_002 | 41 | qsig.ci.serviceList | 80 80"
            })
    void tsharkReadsTheSameArguments(String purpose, int operation, String fields, String values) {
        run(purpose).expect(0);
        Path capture = out().resolve(purpose + ".pcapng");
        List<String> options =
                new ArrayList<>(List.of("-Y", "qsig.operation == " + operation + " || _ws.malformed", "-T", "fields"));
        Stream.of(fields.split(" ")).forEach(field -> options.addAll(List.of("-e", field)));
        assertEquals(
                values,
                Programs.tshark(capture, options.toArray(String[]::new)).strip().replaceAll("\\s+", " "));
    }
}
