package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.cli.internal.Cli.rung;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class RunCommandTest {
    private static final Path SWEDEN = Cli.suite("sweden");

    @TempDir
    private Path folder;

    private Cli run(Path suite, Object... options) {
        return rung(Stream.concat(Stream.of("run", suite, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    @Test
    void showsProgressAndALadderAndWritesEveryFile() {
        run(SWEDEN, "--only", "SE_0?", "--only", "SE_10")
                .expect(0)
                .says("[10/10] SE_10", "IAM (CIC", "10 passed, 0 failed", "report.html");
        for (String file : List.of("results.xml", "report.html", "SE_01.pcapng", "SE_01.svg", "SE_10.txt")) {
            assertTrue(Files.isRegularFile(folder.resolve("out").resolve(file)), file);
        }
    }

    @Test
    void listsIdentifiersFirstAndAsJson() {
        List<String> lines = rung("list", SWEDEN).expect(0).lines();
        assertEquals(
                IntStream.rangeClosed(1, 10).mapToObj("SE_%02d"::formatted).toList(),
                lines.stream().map(line -> line.split(" ")[0]).toList());
        JsonArray listed = JsonParser.parseString(
                        rung("list", SWEDEN, "--format", "json").expect(0).out())
                .getAsJsonArray();
        assertEquals("Pre-release", listed.get(3).getAsJsonObject().get("title").getAsString());
        rung("list", SWEDEN, "--faults").expect(0).says("no-rlc");
    }

    @Test
    void anUnansweredItemIsNamedAndNeverTakenForNo() {
        Path pics = Cli.write(folder.resolve("pics.csv"), "item,support\nS1,Y\nS2,N\n");
        run(SWEDEN, "--pics", pics, "--only", "SE_01,SE_02,SE_03")
                .expect(1)
                .says("SE_03 is not run: its selection depends on S3");
        assertEquals(
                List.of(Verdict.PASS, Verdict.NOT_SELECTED, Verdict.NOT_RUN),
                Cli.outcomes(folder.resolve("out")).values().stream()
                        .map(Outcome::verdict)
                        .toList());
    }

    @Test
    void onlyADifferenceFromTheBaselineIsAFinding() {
        Path baseline = Cli.write(
                folder.resolve("baseline.txt"), "# Known\nSE_01 fail the counter is not decreased\nSE_02 pass\n");
        run(SWEDEN, "--only", "SE_01,SE_02", "--baseline", baseline, "--fault", "hop-counter-not-decreased")
                .expect(0);
        run(SWEDEN, "--only", "SE_01,SE_02", "--baseline", baseline)
                .expect(1)
                .says("baseline.txt:2: error: SE_01 is now pass, but was fail");
        run(SWEDEN, "--only", "SE_03", "--baseline", baseline)
                .expect(1)
                .says("SE_03 is now pass, and is not in the baseline");
    }

    @Test
    void aCampaignTakesPurposesInItsOrderAndListsWhatDoesNotApply() {
        Path campaign = Cli.write(folder.resolve("campaign.rung"), """
                import "%s"
                campaign C { from Sweden take SE_04, SE_02 not applicable X_1 "Other" because "no such service" }
                """.formatted(SWEDEN.resolve("sweden.rung")));
        run(campaign, "--quiet").expect(0).says("2 passed, 0 failed, 1 not applicable", "no such service");
        assertEquals(
                List.of("SE_04", "SE_02", "X_1"),
                List.copyOf(Cli.outcomes(folder.resolve("out")).keySet()));
    }

    @Test
    void aRunFolderInsideASuiteIsNotTakenForPartOfIt() {
        Cli.write(
                folder.resolve("s.rung"),
                "suite S { protocol isup party A party B purpose P { B -> A RSC A -> B RLC } }");
        run(folder).expect(0);
        run(folder).expect(0).says("1 passed");
    }

    @Test
    void theSimulatorCanRunOnTheWallClock() {
        run(SWEDEN, "--only", "SE_02", "--real-time").expect(0);
    }
}
