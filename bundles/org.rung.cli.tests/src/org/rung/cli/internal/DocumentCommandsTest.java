package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.testing.Programs;

class DocumentCommandsTest {
    private static final Path SWEDEN = Cli.suite("sweden");
    private static final Path PICS = Cli.suite("sweden/example-pics.rung");

    @TempDir
    Path home;

    private static String words(Path html) throws IOException {
        return Files.readString(html)
                .replaceAll("<[^>]+>", "")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">");
    }

    @Test
    void aPicsLimitsTheDocumentAndItSaysSo() throws IOException {
        Path file = home.resolve("se.html");
        Cli.rung("export", SWEDEN, "--pics", PICS, "--ladders", "--out", file)
                .expect(0)
                .says("se.html");
        String text = words(file);
        assertTrue(text.contains("8 of 10 TPs") && text.contains("Expected sequence of SE_04"));
        assertFalse(text.contains("SE_02"));
        Path open = Cli.write(home.resolve("open.csv"), "item,support\nS1,Y\n");
        Cli.rung("export", SWEDEN, "--pics", open, "--out", file).expect(1).says("SE_02 is undecided");
        assertEquals(text, words(file));
    }

    @Test
    void theWorkbookIsReadBack() {
        Path filled = home.resolve("filled.xlsx");
        Cli.rung("export", SWEDEN, "--as", "pics", "--pics", PICS, "--out", filled)
                .expect(0);
        assertEquals(
                Cli.rung("select", SWEDEN, "--pics", PICS).lines(),
                Cli.rung("select", SWEDEN, "--pics", filled).expect(0).lines());
        Cli.rung("check", SWEDEN, "--pics", filled).expect(0);
        Cli.rung("export", SWEDEN, "--as", "pics", "--pics", filled, "--out", filled)
                .expect(2)
                .says("supplier's PICS");
        Path blank = home.resolve("blank.xlsx");
        Cli.rung("export", SWEDEN, "--as", "pics", "--out", blank).expect(0);
        assertEquals(List.of(), Cli.rung("select", SWEDEN, "--pics", blank).lines());
    }

    @Test
    void libreOfficeReadsTheWordFileAndFindsThePagesThatItsContentsGive() {
        Path word = home.resolve("se.docx");
        Cli.rung("export", SWEDEN, "--ladders", "--out", word).expect(0);
        Programs.output(List.of(
                "soffice",
                "-env:UserInstallation=" + home.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "--outdir",
                home.toString(),
                word.toString()));
        String[] pages = Programs.output(
                        List.of("pdftotext", "-layout", home.resolve("se.pdf").toString(), "-"))
                .split("\f");
        Matcher entry = Pattern.compile("Compliance\\.+ ?(\\d+)").matcher(pages[1]);
        assertTrue(entry.find(), pages[1]);
        int page = IntStream.range(2, pages.length)
                        .filter(i -> pages[i].matches("(?s).*\\n *6 +Compliance.*"))
                        .findFirst()
                        .orElseThrow()
                + 1;
        assertEquals(page, Integer.parseInt(entry.group(1)), 1);
        assertTrue(Stream.of(pages).anyMatch(text -> text.contains("arrange that the network inserts")));
    }

    @Test
    void thePixitShowsGivenValues() throws IOException {
        Path file = home.resolve("pixit.html");
        Path pixit = Cli.write(home.resolve("lab.rung"), "pixit Lab { subscriber = \"4711\" }");
        Cli.rung("export", SWEDEN, "--as", "pixit", "--pixit", pixit, "--out", file)
                .expect(0);
        assertTrue(words(file).contains("\"812345678\"\"4711\""));
    }

    @Test
    void aCampaignKeepsItsOrderAndItsExemptions() throws IOException {
        Path campaign = Cli.write(
                home.resolve("c.rung"),
                "import \"" + SWEDEN.resolve("sweden.rung").toString().replace('\\', '/')
                        + "\" campaign C { from Sweden take SE_09, SE_01  not applicable X_1 because \"no such line\" }");
        Path file = home.resolve("c.html");
        Cli.rung("export", campaign, "--out", file).expect(0);
        String text = words(file);
        assertTrue(
                Pattern.compile("(?s)Tests of the campaign.*SE_09.*SE_01.*X_1no such line.*Expected message sequence")
                        .matcher(text)
                        .find());
        assertFalse(text.contains("SE_02"));
    }

    @Test
    void aRunIsReportedFromItsFolderAlone() throws IOException {
        Path copy = Files.createDirectory(home.resolve("copy"));
        for (String name : List.of("sweden.rung", "vocabulary.rung", "proforma.rung", "example-pics.rung")) {
            Files.copy(SWEDEN.resolve(name), copy.resolve(name));
        }
        Cli.rung(
                        "run",
                        copy,
                        "--only",
                        "SE_01",
                        "--pics",
                        copy.resolve("example-pics.rung"),
                        "--fault",
                        "hop-counter-not-decreased",
                        "--out",
                        home.resolve("run"))
                .expect(1);
        Files.move(copy, home.resolve("gone"));
        Path run = Files.move(home.resolve("run"), home.resolve("archive"));
        Cli.rung("report", run).expect(0).says("SE_01 has no explanation");
        Cli.rung("report", run, "--explain", "SE_01=a=b, known", "--detail", "laboratory=North")
                .expect(0)
                .says("No explanation is missing");
        Path file = home.resolve("pctr.html");
        Cli.rung("report", run, "--as", "pctr", "--out", file).expect(0);
        String text = words(file);
        List.of(
                        "North",
                        "a=b, known",
                        "The PICS is consistent",
                        "1 fail, 9 not run",
                        "hopCounter",
                        "source: sweden.rung:")
                .forEach(part -> assertTrue(text.contains(part), part));
        Cli.rung("report", run, "--as", "traces", "--out", run.resolve("report.html"))
                .expect(2)
                .says("belongs to the run");
        Cli.rung("report", run, "--explain", "SE_1=x").expect(2).says("did you mean 'SE_01'");
        Cli.rung("report", home).expect(2).says("not the folder of a run");
    }
}
