package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.InputException;
import org.rung.core.Markup;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class RunFolderTest {
    @TempDir
    Path home;

    private Path out;
    private Path suite;
    private RunDescription description;

    @BeforeEach
    void writeSuite() throws IOException {
        out = home.resolve("out");
        suite = Files.writeString(home.resolve("basic.rung"), "suite Basic {}");
        description = Runs.describe(suite, RunDescription.Method.SIMULATOR);
    }

    private RunFolder run(String identifier, Verdict verdict) {
        RunFolder folder = RunFolder.create(out, description);
        Runs.purpose(identifier, verdict).forEach(folder);
        return folder;
    }

    private Set<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
        }
    }

    @Test
    void onlyAPassLooksLikeOneInJUnit() throws Exception {
        RunFolder folder = RunFolder.create(out, description);
        Stream.of(Verdict.values())
                .forEach(verdict -> Runs.purpose(verdict.name(), verdict).forEach(folder));
        folder.finish();
        NodeList cases = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("results.xml").toFile())
                .getElementsByTagName("testcase");
        List<String> shown = IntStream.range(0, cases.getLength())
                .mapToObj(i -> ((Element) cases.item(i))
                        .getElementsByTagName("*")
                        .item(0)
                        .getNodeName())
                .toList();
        assertEquals(List.of("system-out", "failure", "failure", "error", "skipped", "skipped", "skipped"), shown);
        assertEquals("PASS " + Runs.AWKWARD, ((Element) cases.item(0)).getAttribute("name"));
    }

    @Test
    void thePageWarnsOfTheSimulatorAndHoldsEverything() throws IOException {
        run("T_1", Verdict.FAIL).finish();
        String page = Files.readString(out.resolve("report.html"));
        assertTrue(page.substring(0, page.indexOf("<h1>")).contains("simulator"));
        List.of("no ANM came", "basic.rung:7", "state not checked", "<svg", Markup.escape(Runs.AWKWARD))
                .forEach(part -> assertTrue(page.contains(part), part));
        RunFolder.create(out, Runs.describe(suite, RunDescription.Method.LINK)).finish();
        assertFalse(Files.readString(out.resolve("report.html")).contains("simulator"));
    }

    @Test
    void aRunThatWasKilledStillOpens() throws IOException {
        run("T_1", Verdict.FAIL);
        Files.writeString(out.resolve("rung-run/outcomes.jsonl"), "{\"stem\":\"T_", StandardOpenOption.APPEND);
        Files.delete(suite);
        StoredRun stored = StoredRun.open(out);
        assertFalse(stored.complete());
        assertEquals(Runs.purpose("T_1", Verdict.FAIL), stored.events("T_1"));
        assertEquals(
                "suite Basic {}",
                Files.readString(stored.description().sources().get(0)));
        assertEquals(Set.of("T_1.pcapng", "T_1.svg", "T_1.txt", "rung-run"), names(out));
    }

    @Test
    void resumingKeepsVerdictsAndRepeatsErrors() throws IOException {
        Runs.purpose("T_2", Verdict.ERROR).forEach(run("T_1", Verdict.FAIL));
        StoredRun.open(out).explain("T_2", "the cable fell out");
        Files.writeString(out.resolve("rung-run/outcomes.jsonl"), "{\"st", StandardOpenOption.APPEND);
        RunFolder resumed = RunFolder.resume(out, description);
        assertEquals(Set.of("T_1"), resumed.settled());
        Runs.purpose("T_1", Verdict.NOT_RUN).forEach(resumed);
        Runs.purpose("T_2", Verdict.PASS).forEach(resumed);
        resumed.finish();
        StoredRun stored = StoredRun.open(out);
        assertEquals(
                List.of(Verdict.FAIL, Verdict.PASS),
                stored.outcomes().stream().map(Outcome::verdict).toList());
        assertEquals(Map.of(), stored.explanations());
        assertFalse(Files.readString(out.resolve("T_2.txt")).contains("no ANM"));
    }

    @Test
    void verdictsOfDifferentSuitesOrSubjectsAreNeverMixed() throws IOException {
        run("T_1", Verdict.PASS);
        assertThrows(
                InputException.class, () -> RunFolder.resume(out, Runs.describe(suite, RunDescription.Method.LINK)));
        Files.writeString(suite, "suite Basic { }");
        assertEquals(
                "cannot resume this run: basic.rung is not as it was",
                assertThrows(InputException.class, () -> RunFolder.resume(out, description))
                        .problem());
    }

    @Test
    void aSecondRunInTheFolderStopsTheFirst() {
        RunFolder first = run("T_1", Verdict.PASS);
        RunFolder.create(out, Runs.describe(suite, RunDescription.Method.LINK));
        assertThrows(InputException.class, first::finish);
    }

    @Test
    void reuseRemovesTheEarlierRunAndNothingElse() throws IOException {
        run("T_1", Verdict.FAIL).finish();
        StoredRun.open(out).explain("T_1", "known");
        Files.writeString(out.resolve("T_2.txt"), "mine");
        assertTrue(RunFolder.wouldRemove(out, out.resolve("T_1.pcapng")));
        assertFalse(RunFolder.wouldRemove(out, out.resolve("T_2.txt")));
        run("T_2", Verdict.PASS);
        assertEquals(Set.of("T_2.txt", "T_2-2.pcapng", "T_2-2.svg", "T_2-2.txt", "rung-run"), names(out));
        assertEquals("mine", Files.readString(out.resolve("T_2.txt")));
        assertEquals(Map.of(), StoredRun.open(out).explanations());
    }

    @Test
    void somebodyElsesReportIsNotOverwritten() throws IOException {
        Path theirs = Files.writeString(Files.createDirectory(out).resolve("report.html"), "mine");
        assertThrows(InputException.class, () -> RunFolder.create(out, description));
        assertEquals("mine", Files.readString(theirs));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/root", "..", "", "a\\b", "NUL"})
    void noIdentifierWritesOutside(String identifier) throws IOException {
        run(identifier, Verdict.PASS).finish();
        assertEquals(Set.of("basic.rung", "out"), names(home));
        assertEquals(6, names(out).size());
        assertEquals(Runs.purpose(identifier, Verdict.PASS), StoredRun.open(out).events(identifier));
    }

    @Test
    void explanationsAreKeptAndMissingOnesListed() {
        RunFolder folder = run("T_1", Verdict.FAIL);
        Runs.purpose("T_2", Verdict.INCONCLUSIVE).forEach(folder);
        Runs.purpose("T_3", Verdict.PASS).forEach(folder);
        StoredRun.open(out).explain("T_1", Runs.AWKWARD);
        StoredRun stored = StoredRun.open(out);
        assertEquals(Map.of("T_1", Runs.AWKWARD), stored.explanations());
        assertEquals(
                List.of("T_2"),
                stored.unexplained().stream().map(Outcome::identifier).toList());
        assertThrows(InputException.class, () -> stored.explain("T_9", "x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run.json       | "format":1     | "format":2     | has format 2
            run.json       | "basic.rung"   | "../../x.rung" | damaged
            run.json       | "subject"      | "object"       | damaged
            outcomes.jsonl | "verdict":"FAIL" | "verdict":"FINE" | damaged
            outcomes.jsonl | "stem":"T_1"   | "stem":"../T"  | damaged
            T_1.events     | TrialStarted   | Trial          | damaged
            """)
    void damageGetsAClearError(String name, String good, String bad, String problem) throws IOException {
        run("T_1", Verdict.FAIL).finish();
        Path file = out.resolve("rung-run").resolve(name);
        Files.writeString(file, Files.readString(file).replace(good, bad));
        String message = assertThrows(
                        InputException.class, () -> StoredRun.open(out).events("T_1"))
                .getMessage();
        assertTrue(message.contains(name) && message.contains(problem), message);
    }
}
