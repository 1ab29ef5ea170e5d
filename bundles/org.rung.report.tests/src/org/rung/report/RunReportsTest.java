package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.Diagnostic;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.trace.Event;
import org.rung.trace.Verdict;

class RunReportsTest {
    private static final String APPROVAL = "has not shown the IUT to be non-conforming";

    @TempDir
    Path home;

    private RunFolder run(RunDescription.Method method, String verdicts) throws IOException {
        Path suite = Files.writeString(home.resolve("basic.rung"), "");
        RunFolder folder = RunFolder.create(home.resolve("run"), Runs.describe(suite, method));
        String[] names = verdicts.split(" ");
        IntStream.range(0, names.length)
                .forEach(i ->
                        Runs.purpose("T_" + (i + 1), Verdict.valueOf(names[i])).forEach(folder));
        return folder;
    }

    private String pctr(List<Diagnostic> review) throws Exception {
        Path file = home.resolve("pctr.html");
        Assessment assessment = new Assessment(List.of("T_1", "T_2"), Optional.of(review), Map.of(), Optional.empty());
        new Documents(file, Optional.empty()).pctr(StoredRun.open(home.resolve("run")), assessment);
        return Readers.text(file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINK      | PASS PASS                 | has not shown the IUT to be non-conforming, subject to the reservations
            LINK      | PASS NOT_SELECTED         | has not shown the IUT to be non-conforming
            LINK      | PASS FAIL                 | has shown the IUT to be non-conforming
            LINK      | PASS INCONCLUSIVE         | the assessment is incomplete
            LINK      | PASS ERROR                | the assessment is incomplete
            LINK      | PASS NOT_RUN              | the assessment is incomplete
            LINK      | PASS                      | It was left out of this run
            LINK      | NOT_SELECTED NOT_SELECTED | the assessment is incomplete
            SIMULATOR | PASS PASS                 | the tests ran on a simulator
            """)
    void onlyAWholeRunOnRealEquipmentIsApproved(RunDescription.Method method, String verdicts, String status)
            throws Exception {
        run(method, verdicts).finish();
        String text = pctr(List.of());
        assertTrue(text.contains(status), text);
        assertEquals(status.contains(APPROVAL), text.contains(APPROVAL));
        assertEquals(
                method == RunDescription.Method.SIMULATOR,
                text.substring(0, text.indexOf("Contents")).contains("simulator"));
    }

    @Test
    void neitherARunCutShortNorAWrongPicsIsApproved() throws Exception {
        RunFolder folder = run(RunDescription.Method.LINK, "PASS PASS");
        assertFalse(pctr(List.of()).contains(APPROVAL));
        folder.finish();
        String text = pctr(List.of(Diagnostic.error(SourceLocation.of(home), "F1 is mandatory")));
        assertTrue(text.contains("has shown the IUT to be non-conforming") && text.contains("Error: F1 is mandatory"));
    }

    @Test
    void theTracePackHasEveryFieldAndSaysWhichExplanationsAreMissing() throws Exception {
        run(RunDescription.Method.LINK, "FAIL FAIL").finish();
        StoredRun run = StoredRun.open(home.resolve("run"));
        run.explain("T_1", "fixed in the next release");
        run.detail(ReportDetail.LABORATORY, "North lab");
        Path file = home.resolve("traces.pdf");
        new Documents(file, Optional.empty())
                .traces(run, new Assessment(List.of(), Optional.empty(), Map.of(), Optional.empty()));
        String text = Readers.text(file);
        List.of(
                        "North lab",
                        "No explanation has been given yet for T_2.",
                        "Explanation fixed in the next release",
                        "Explanation MISSING",
                        "RLC (CIC 5)",
                        "octets: 05 00 10 00",
                        "cic = 5",
                        "Reservation state not checked",
                        "unverified: a guess")
                .forEach(part -> assertTrue(text.contains(part), part));
    }

    @Test
    void aMessageOfAChangedDictionaryComesBackAsItWasJudged() throws IOException {
        Protocol changed = Protocols.named("isup").withCode("hopCounter", Value.of(0xfd));
        List<Event> events = Runs.purpose(
                "T_9", Verdict.PASS, changed, Octets.parse("01 00 01 00 20 01 0a 00 02 05 03 03 10 21 fd 01 1e 00"));
        events.forEach(run(RunDescription.Method.LINK, "PASS"));
        Transfer stored = ((Event.MessageSeen)
                        StoredRun.open(home.resolve("run")).events("T_9").get(3))
                .transfer();
        assertEquals(((Event.MessageSeen) events.get(3)).transfer(), stored);
        assertEquals(Optional.of(30L), stored.message().fields().number("hopCounter.value"));
    }
}
