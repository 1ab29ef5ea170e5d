package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.app.Judge;
import org.rung.app.Plan;
import org.rung.core.Octets;
import org.rung.engine.Bench;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** A run's own captures give the verdicts that the run gave. */
class JudgeOwnCapturesTest {
    @TempDir
    Path folder;

    private Map<String, Outcome> run(String suite, Object... options) {
        Cli.rung(Stream.concat(Stream.of("run", Cli.suite(suite), "--quiet", "--out", folder), Stream.of(options))
                .toArray());
        return Cli.outcomes(folder);
    }

    private Path capture(String identifier) {
        return folder.resolve(identifier + ".pcapng");
    }

    private static Outcome judge(Plan plan, String identifier, Path capture, boolean plain) {
        Judge.Options options = new Judge.Options(
                capture, Optional.empty(), Optional.empty(), Set.of(), Bench.USUAL_PATIENCE, Bench.USUAL_SETTLE, plain);
        return new Judge(plan.only(List.of(identifier), List.of()), options)
                .execute((purpose, call) -> {}, outcome -> {})
                .tally()
                .outcomes()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweden", "q781", "q782", "q784", "iup", "ctmi", "line-hunting"})
    void everyPassOfAShippedSuiteIsAPassAgain(String suite) {
        Plan plan = Plan.load(Cli.suite(suite));
        Map<String, Outcome> outcomes = run(suite);
        assertTrue(outcomes.size() >= 10);
        outcomes.values().stream().filter(outcome -> outcome.verdict().wasRun()).forEach(outcome -> {
            Outcome judged = judge(plan, outcome.identifier(), capture(outcome.identifier()), false);
            assertEquals(Verdict.PASS, judged.verdict(), outcome.identifier() + ": " + judged.reason());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hop-counter-not-decreased",
                "collect-call-request-missing",
                "wrong-cause",
                "no-rlc",
                "circuit-not-freed"
            })
    void aFaultFailsThePurposesThatItFailedInTheRunWithOrWithoutItsNotes(String fault) {
        Plan plan = Plan.load(Cli.suite("sweden"));
        Map<String, Outcome> outcomes = run("sweden", "--fault", fault, "--only", "SE_01,SE_02,SE_04");
        assertTrue(outcomes.values().stream().anyMatch(outcome -> outcome.verdict() == Verdict.FAIL));
        outcomes.forEach((identifier, outcome) -> {
            Outcome judged = judge(plan, identifier, capture(identifier), false);
            assertEquals(outcome.verdict() + outcome.reason(), judged.verdict() + judged.reason());
            assertEquals(
                    outcome.verdict(),
                    judge(plan, identifier, capture(identifier), true).verdict(),
                    identifier);
        });
    }

    @Test
    void theTrialsOfOnePurposeAreNotHeldAgainstTheOthers() {
        run("sweden", "--only", "SE_02");
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_02")).expect(0).says("1 passed, 0 failed, 9 not run");
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_02"), "--only", "SE_03")
                .expect(1)
                .says("callingGeodeticLocation");
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_02"), "--out", folder)
                .expect(2)
                .says("would be replaced");
    }

    @Test
    void thePixitOfTheRunIsKnownFromItsCapture() {
        run("sweden", "--only", "SE_09", "--pixit", Cli.suite("sweden/example-pixit.rung"));
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_09"), "--only", "SE_09")
                .expect(0);
        Path defaults = Cli.write(folder.resolve("none.rung"), "pixit Defaults { }");
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_09"), "--only", "SE_09", "--pixit", defaults)
                .expect(1);
    }

    @Test
    void theOctetsDecideAndNotTheNotedVerdict() throws IOException {
        run("sweden", "--only", "SE_04");
        String octets = Octets.of(Files.readAllBytes(capture("SE_04"))).toString();
        Files.write(
                capture("SE_04"),
                Octets.parse(octets.replace("0c 02 00 02 80 90", "0c 02 00 02 80 91"))
                        .toArray());
        Cli.rung("judge", Cli.suite("sweden"), capture("SE_04"), "--only", "SE_04")
                .expect(1)
                .says("cause.value");
    }

    @Test
    void noBeginningOfACapturePasses() throws IOException {
        run("sweden", "--only", "SE_01");
        Plan plan = Plan.load(Cli.suite("sweden"));
        ByteBuffer whole = ByteBuffer.wrap(Files.readAllBytes(capture("SE_01")));
        List<Integer> blockEnds = new ArrayList<>();
        for (int end = whole.getInt(4); end < whole.limit(); end += whole.getInt(end + 4)) {
            blockEnds.add(end);
        }
        // The last block holds only statistics, so the capture is complete without it.
        for (int end : blockEnds.subList(0, blockEnds.size() - 1)) {
            Path part = Files.write(folder.resolve("part.pcapng"), Arrays.copyOf(whole.array(), end));
            assertEquals(
                    Verdict.INCONCLUSIVE, judge(plan, "SE_01", part, false).verdict(), "the first " + end + " octets");
        }
    }
}
