package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.cli.internal.Cli.rung;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.testing.Programs;

/** Each mistake gets one clear message and the exit status that the manual gives. */
class BadInputTest {
    private static final Path SWEDEN = Cli.suite("sweden");

    @TempDir
    private Path folder;

    private Path suite(String steps) {
        return Cli.write(
                folder.resolve("s.rung"),
                "suite S {\n  protocol isup party A party B\n  purpose P {\n    " + steps + "\n  }\n}\n");
    }

    private Cli runSweden(Object... options) {
        return rung(
                Stream.concat(Stream.of("run", SWEDEN, "--quiet", "--out", folder.resolve("out")), Stream.of(options))
                        .toArray());
    }

    private static void saysOnly(Cli call, int status, String... texts) {
        call.expect(status).says(texts);
        assertEquals(1, (call.out() + call.err()).lines().count(), call.out() + call.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "list", "run", "audit"})
    void aWrongFileGivesItsPlaceAndStatus1(String command) {
        saysOnly(rung(command, suite("A -> B IAM {")), 1, "s.rung:", "error: ");
        saysOnly(
                rung(command, suite("A -> B IMA")),
                1,
                "s.rung:4:12: error: unknown message 'IMA' in ISUP; did you mean 'IAM'?");
        saysOnly(
                rung(command, suite("A -> B REL { caus.value = 1 }")),
                1,
                "s.rung:4:18: error: unknown field 'caus' in REL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "list", "run", "audit"})
    void aMissingFileGivesStatus2(String command) {
        saysOnly(rung(command, folder.resolve("none.rung")), 2, "none.rung: error: no such file or folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--pics", "--pixit", "--bed", "--baseline"})
    void aMissingFileOfAnOptionStopsTheRunBeforeItWrites(String option) {
        saysOnly(runSweden(option, folder.resolve("none.rung")), 2, "none.rung", "no such file");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void filesOfTheWrongKindAreRefused() throws IOException {
        saysOnly(
                rung("list", Files.write(folder.resolve("a.rung"), new byte[] {1, 0, 0, 0, 0, 3})),
                2,
                "not a text file");
        saysOnly(rung("list", SWEDEN.resolve("example-bed.rung")), 2, "no suite or campaign");
        saysOnly(runSweden("--bed", SWEDEN.resolve("example-pixit.rung")), 2, "must hold one bed, but holds none");
    }

    @Test
    void aPixitMustFitTheSuite() {
        Path misspelt = Cli.write(folder.resolve("p.rung"), "pixit P {\n  subscribr = \"1\"\n}");
        saysOnly(runSweden("--pixit", misspelt), 1, "p.rung:2:3: error:", "did you mean 'subscriber'?");
        Path outOfRange = Cli.write(folder.resolve("p.rung"), "pixit P { initialHopCount = 99 }");
        saysOnly(runSweden("--pixit", outOfRange), 1, "'initialHopCount' cannot be 99");
    }

    @Test
    void wrongUseGivesStatus2() {
        rung().expect(2).says("Usage: rung");
        rung("chek").expect(2).says("rung check");
        rung("run").expect(2).says("SUITE", "Try 'rung run --help'");
        saysOnly(runSweden("--fault", "no-rcl"), 2, "did you mean 'no-rlc'?");
        saysOnly(
                runSweden("--fault", "no-rlc", "--bed", SWEDEN.resolve("example-bed.rung")), 2, "cannot go with a bed");
    }

    @Test
    void aRunOfNothingGivesStatus3() {
        saysOnly(runSweden("--only", "XX*"), 3, "nothing ran", "--only XX*");
        rung("run", suite("prose \"To be written.\""), "--out", folder.resolve("out"))
                .expect(3)
                .says("not run", "nothing ran");
    }

    @Test
    void aDeadLinkIsOneErrorAndNothingElseRuns() {
        Path bed = Cli.write(
                folder.resolve("bed.rung"),
                "bed Dead { link L over udp { local = %d remote = %d pointCode = 1 peerPointCode = 2 circuits = 1..5 } }"
                        .formatted(Programs.freeUdpPort(), Programs.freeUdpPort()));
        runSweden("--bed", bed).expect(3).says("0 passed, 0 failed, 1 error, 9 not run");
        assertTrue(Cli.outcomes(folder.resolve("out")).get("SE_01").reason().contains("link L"));
    }
}
