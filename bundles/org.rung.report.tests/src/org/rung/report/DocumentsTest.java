package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.rung.core.InputException;
import org.rung.trace.Verdict;

class DocumentsTest {
    private static final String WORD = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";

    @TempDir
    static Path home;

    private static Catalogue catalogue;
    private static StoredRun run;

    @BeforeAll
    static void prepare() {
        catalogue = Samples.full(home, Runs.AWKWARD);
        RunFolder folder = RunFolder.create(
                home.resolve("run"), Runs.describe(home.resolve("sample.rung"), RunDescription.Method.LINK));
        Runs.purpose("S_2", Verdict.FAIL).forEach(folder);
        folder.finish();
        run = StoredRun.open(home.resolve("run"));
        run.explain("S_2", Runs.AWKWARD);
    }

    private static Path write(String kind, String name) {
        Path file = home.resolve(name);
        Documents documents = new Documents(file, Optional.empty());
        Assessment assessment = new Assessment(List.of(), Optional.empty(), Map.of(), Optional.empty());
        switch (kind) {
            case "tsstp" -> documents.tsstp(catalogue, true, List.of());
            case "pics" -> documents.pics(catalogue, Optional.empty());
            case "pixit" -> documents.pixit(catalogue, Map.of());
            case "pctr" -> documents.pctr(run, assessment);
            default -> documents.traces(run, assessment);
        }
        return file;
    }

    static Stream<String> kindsAndFormats() {
        return Stream.concat(
                Stream.of("pics.xlsx"),
                Stream.of("tsstp", "pics", "pixit", "pctr", "traces")
                        .flatMap(kind -> Stream.of(".docx", ".pdf", ".html").map(kind::concat)));
    }

    @ParameterizedTest
    @MethodSource("kindsAndFormats")
    void textStaysTextAndTheBytesStayTheSame(String name) throws Exception {
        String kind = name.split("\\.")[0];
        Path file = write(kind, name);
        assertTrue(Readers.text(file).contains(Runs.AWKWARD));
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
        try {
            assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(write(kind, "again-" + name)));
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aCharacterThatThePdfFontLacksIsSpeltOut(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("x.pdf");
        new Documents(file, Optional.empty()).tsstp(Samples.full(folder, "a\u4e2d\u0007b"), true, List.of());
        assertTrue(Readers.text(file).contains("a[U+4E2D]"));
    }

    @Test
    void theTsstpHasItsClausesInOrder() throws Exception {
        String text = Readers.text(write("tsstp", "order.html"));
        int at = text.lastIndexOf("Foreword");
        for (String part : List.of(
                "1 Scope",
                "As Q.764 [1] and ITU-T" + " Q.764.1 say.",
                "2 References",
                "[1] ITU-T Q.764 (1999): \"Procedures\".",
                "3.2 Abbreviations",
                "Figure 1: Test suite structure",
                "S_<n>",
                "Table 2: Structure of a" + " single TP",
                "5.1.4 Test strategy",
                "Test number",
                "Optional message",
                "with A and B in each" + " other's place",
                "Group selection:",
                "PICS: F1.",
                "S_2 clause 2.9",
                "Ensure that the IUT",
                "cause value <why>",
                "values of <why>: 1 and 34.",
                "Selection: IUT supports not \"second\". PICS:" + " NOT F2.",
                "5.2.1.1 Inner",
                "S_1 clause 2.10",
                "6 Compliance",
                "A.1 Clauses",
                "2.9S_2",
                "2.10S_1",
                "secondS_1, S_2",
                "is unverified: a guess",
                "History")) {
            at = text.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
        assertFalse(text.contains("ETSI") || text.contains("\u00a9"));
    }

    @Test
    void wordGetsStylesFilledContentsAndLinksThatLeadSomewhere() throws IOException {
        Path file = write("tsstp", "links.docx");
        String body = Readers.part(file, "word/document.xml");
        Set<String> used = Set.copyOf(Readers.found("Style w:val=\"(\\w+)\"", body));
        assertTrue(used.containsAll(
                Set.of("ZA", "ZT", "TT", "Heading1", "TOC1", "EX", "EW", "TH", "TF", "TAH", "TAL", "B1", "NO")));
        assertTrue(Readers.found("styleId=\"(\\w+)\"", Readers.part(file, "word/styles.xml"))
                .containsAll(used));
        assertEquals(List.of(), Readers.found("(<w:[pr]Pr>(?!<w:[pr]Style w:val=\"\\w+\"/></w:[pr]Pr>))", body));
        List<String> targets = Readers.found("(?:w:anchor=\"|REF )(\\w+)", body);
        assertTrue(targets.contains("REF_1")
                && Readers.found("w:name=\"(\\w+)\"", body).containsAll(targets));
        List<String> pages = Readers.found("PAGEREF .*?<w:t [^>]*>(\\d+)<", body);
        assertEquals("3", pages.get(0));
        assertTrue(Integer.parseInt(pages.get(pages.size() - 1)) > 5);
    }

    /** Word refuses a file that breaks its schema, where LibreOffice makes the best of it. */
    @Test
    void theWordFileKeepsToTheSchema() throws Exception {
        Path file = write("tsstp", "schema.docx");
        List<XmlError> errors = new ArrayList<>();
        XmlOptions options = new XmlOptions().setErrorListener(errors);
        DocumentDocument.Factory.parse(Readers.part(file, "word/document.xml")).validate(options);

        assertEquals(List.of(), errors);
    }

    @Test
    void aTemplateGivesItsStylesByName() throws Exception {
        Path template = Readers.zip(
                home.resolve("mall.docx"),
                "word/styles.xml",
                "<w:styles " + WORD + ">"
                        + "<w:style w:type=\"paragraph\" w:styleId=\"Rubrik1\"><w:name w:val=\"heading 1\"/><w:pPr>"
                        + "<w:numPr><w:numId w:val=\"1\"/>"
                        + "</w:numPr></w:pPr><w:rPr><w:color w:val=\"123456\"/></w:rPr></w:style></w:styles>");
        Path file = home.resolve("styled.docx");
        new Documents(file, Optional.of(template)).tsstp(catalogue, false, List.of());
        String styles = Readers.part(file, "word/styles.xml");
        assertTrue(styles.contains("123456")
                && styles.contains("<w:basedOn w:val=\"Rubrik1\"/>")
                && styles.contains("\"TAL\""));
        assertFalse(styles.contains("numPr") || styles.contains("\"Heading1\""));
        assertTrue(Readers.part(file, "word/document.xml").contains("\"Rubrik1\""));
        assertTrue(Readers.text(file).contains("Scope"));
    }

    @Test
    void aFailedExportLeavesTheEarlierFile() throws IOException {
        Path file = write("pics", "kept.xlsx");
        byte[] before = Files.readAllBytes(file);
        assertThrows(InputException.class, () -> write("tsstp", "kept.xlsx"));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void wrongFilesGetClearErrors() {
        Path text = home.resolve("sample.rung");
        assertTrue(assertThrows(InputException.class, () -> write("tsstp", "x.odt"))
                .problem()
                .contains(".docx, .pdf or .html"));
        assertTrue(assertThrows(InputException.class, () -> new Documents(home.resolve("x.docx"), Optional.of(text)))
                .problem()
                .contains("not a .docx"));
        assertTrue(assertThrows(InputException.class, () -> new Documents(home.resolve("x.pdf"), Optional.of(text)))
                .problem()
                .contains("only to a .docx"));
    }
}
