package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.InputException;
import org.rung.model.Selection;
import org.rung.model.pics.PicsText;
import org.rung.report.internal.office.Zips;

class ImporterTest {
    private static final String WORD = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";
    /** A standard that Rung has never seen, as text from a PDF. */
    private static final String SCAN = """
            Contents
            1 Scope ........ 4
            6.2 User TPs for CW ........ 5
            1 Scope
            These are the DSS1 tests of call waiting [1].
            2 References
            [1] XY 100-1: "Call waiting".
            6 Test Purposes
            6.2 User TPs for CW
            6.2.1 Served user
            Selection: The IUT is the served user. PICS:
            R 2.1 OR (MC 1 and not MC 2).
            CW_U01_001 subclause 9.5.1 valid
            Ensure that the IUT in the Null state, as in
            ETS 300 102 subclause 5.2
            and on receipt of a "SETUP" message,
            7
            ETSI
            sends ALERTING.
            CW U01 002 clauses 9.5.1, 9.5.2 Ensure that the IUT rings.
            Selection: IUT can ring. PICS: A.5/4.
            NOTE: Rarely.
            Selection: IUT is remote. PICS: R 2.2.
            CW_ U02_001 clause 9.6
            Ensure that the IUT waits.
            Selection: only on Tuesdays.
            Ensure that the IUT has lost its identifier.
            6.2.3 Private networks
            CW_U03_001 clause 10
            Ensure that the IUT passes it on.
            CW_U03_001 clause 10
            Ensure that the IUT passes it back.
            7 Compliance
            A suite shall comply.
            """;

    @TempDir
    Path home;

    private Importer.Result convert(Path document) {
        return Importer.convert(document, home.resolve("out"), Optional.empty(), false);
    }

    private Importer.Result convert(String text) throws IOException {
        return convert(Files.writeString(home.resolve("standard.txt"), text));
    }

    private static List<String> summary(Catalogue catalogue) {
        return catalogue.purposes().stream()
                .map(entry -> entry.identifier() + " | " + entry.purpose().getClause() + " | "
                        + PicsText.allOf(entry.selections().stream()
                                .map(Selection::getCondition)
                                .toList()))
                .toList();
    }

    @Test
    void aScanBecomesASuite() throws IOException {
        Catalogue suite = Samples.load(convert(SCAN).suite());
        assertEquals(
                List.of(
                        "CW_U01_001 | 9.5.1 | R 2.1 OR (MC 1 AND NOT MC 2)",
                        "CW_U01_002 | 9.5.1, 9.5.2 | (R 2.1 OR (MC 1 AND NOT MC 2)) AND A.5/4",
                        "CW_U02_001 | 9.6 | R 2.2",
                        "CW_U03_001 | 10 | ",
                        "CW_U03_001_5 | 10 | "),
                summary(suite));
        assertEquals(
                "Ensure that the IUT in the Null state, as in ETS 300 102 subclause 5.2"
                        + " and on receipt of a \"SETUP\" message, sends ALERTING.",
                suite.purposes().get(0).purpose().getProse());
        assertEquals(List.of("Rarely."), suite.purposes().get(1).purpose().getNotes());
        assertEquals(1, suite.purposes().get(2).unverified().size());
        assertEquals(Optional.of("dss1"), suite.purposes().get(0).vocabulary().protocol());
    }

    @Test
    void whatIsGuessedIsSaidAndNoWordIsDropped() throws IOException {
        Importer.Result result = convert(SCAN);
        assertEquals(
                List.of(23, 26, 27, 31),
                result.warnings().stream()
                        .map(warning -> warning.location().line())
                        .toList());
        String written = Files.readString(result.suite()) + Files.readString(result.unplaced());
        Readers.found("\\b([a-z]{4,})\\b", SCAN).stream()
                .filter(word -> !word.contains("clause"))
                .forEach(word -> assertTrue(written.contains(word), word));
    }

    @Test
    void runningHeadersAreNoPartOfTheText() throws IOException {
        String page =
                "X_A_00%1$d clause 1\nEnsure that it\n\fDraft 7   %1$d\nworks.\nSelection: Yes. PICS: A1\nAND A2.\nSEE ALSO\n";
        Catalogue suite = Samples.load(convert(page.formatted(1) + page.formatted(2) + page.formatted(3))
                .suite());
        assertEquals("X_A_002 | 1 | A1 AND A2", summary(suite).get(1));
        assertEquals(
                "Ensure that it works. SEE ALSO",
                suite.purposes().get(1).purpose().getProse());
    }

    @Test
    void anExportedDocumentComesBack() {
        Catalogue original = Samples.full(home, Runs.AWKWARD);
        Path document = home.resolve("own.docx");
        new Documents(document, Optional.empty()).tsstp(original, true, List.of());
        Catalogue imported = Samples.load(convert(document).suite());
        assertEquals(Set.copyOf(summary(original)), Set.copyOf(summary(imported)));
        assertEquals(Runs.AWKWARD, imported.purposes().get(2).purpose().getProse());
    }

    @Test
    void wordsOwnNumberingAndTrackedChangesAreUnderstood() {
        String paragraph = "<w:p><w:pPr><w:pStyle w:val=\"%s\"/></w:pPr><w:r><w:t>%s</w:t></w:r>%s</w:p>";
        String body = paragraph.formatted("Heading1", "Test purposes", "")
                + paragraph.formatted("Heading2", "TPs for X", "")
                + paragraph.formatted("Heading3", "First", "")
                + paragraph.formatted("Normal", "Selection: PICS: A1", "<w:del><w:r><w:t> AND A2</w:t></w:r></w:del>")
                + paragraph.formatted(
                        "H6", "X_A_", "<w:ins><w:r><w:t>001</w:t><w:tab/><w:t>subclause 4</w:t></w:r></w:ins>")
                + paragraph.formatted("Normal", "Ensure that it works.", "")
                + paragraph.formatted("Heading3", "Second", "")
                + "<w:tbl><w:tr><w:tc>" + paragraph.formatted("TAL", "X_B_001", "") + "</w:tc><w:tc>"
                + paragraph.formatted("TAL", "clause 5", "")
                + "</w:tc></w:tr><w:tr><w:tc>" + paragraph.formatted("TAL", "Ensure that it ends.", "")
                + "</w:tc></w:tr></w:tbl>";
        Path document = Readers.zip(
                home.resolve("x.docx"), "word/document.xml", "<w:document " + WORD + ">" + body + "</w:document>");
        assertEquals(
                List.of("X_A_001 | 4 | A1", "X_B_001 | 5 | "),
                summary(Samples.load(convert(document).suite())));
    }

    @Test
    void changesToAnEarlierImportAreNotOverwritten() throws IOException {
        Path suite = convert(SCAN).suite();
        Files.writeString(suite, "// mine");
        assertThrows(InputException.class, () -> convert(SCAN));
        assertEquals("// mine", Files.readString(suite));
    }

    @Test
    void noNameInADocumentSteersAFile() throws IOException {
        convert("5.2 ../../up\nAB/x/01 clause 1\nEnsure that it stays.\n");
        try (Stream<Path> files = Files.walk(home)) {
            assertEquals(
                    Set.of("standard.txt", "suite.rung", "unplaced.txt"),
                    files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString())
                            .collect(Collectors.toSet()));
        }
    }

    private void assertRefused(Path document, String problem) {
        String message =
                assertThrows(InputException.class, () -> convert(document)).getMessage();
        assertTrue(message.contains(document.getFileName().toString()) && message.contains(problem), message);
        assertFalse(Files.exists(home.resolve("out")));
    }

    @Test
    void hostileAndWrongFilesAreRefused() throws IOException {
        Path secret = Files.writeString(home.resolve("secret.txt"), "X_A_001 clause 1");
        assertRefused(
                Readers.zip(
                        home.resolve("entity.docx"),
                        "word/document.xml",
                        "<!DOCTYPE d [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><d><p><t>&e;</t></p></d>"),
                "entities");
        assertRefused(Readers.zip(home.resolve("deep.docx"), "word/document.xml", "<a>".repeat(300)), "nests deeper");
        assertRefused(
                Readers.zip(home.resolve("bomb.docx"), "word/document.xml", out -> {
                    byte[] megabyte = new byte[1 << 20];
                    for (int i = 0; i <= Zips.MOST_MEGABYTES; i++) {
                        out.write(megabyte);
                    }
                }),
                "limit of 128 MB");
        assertRefused(Files.copy(secret, home.resolve("text.docx")), "not a .docx");
        assertRefused(Files.writeString(home.resolve("letter.md"), "Dear all"), "found no test purpose");
        assertRefused(home.resolve("absent.docx"), "no such file");
    }
}
