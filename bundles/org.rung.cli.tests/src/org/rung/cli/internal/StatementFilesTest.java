package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.app.Pics;
import org.rung.core.InputException;

/** Statements as suppliers save them. Each one here says: R 1.1 yes, R 1.2 no, MC 7 yes with 1 to 15. */
class StatementFilesTest {
    private static final String PLAIN = "item,support,values\nR 1.1,Y\nR 1.2,N\nMC 7,Y,1..15\n";

    @TempDir
    private Path folder;

    static Stream<Arguments> savedForms() {
        return Stream.of(
                arguments("UTF-8", PLAIN),
                arguments("UTF-8", "\uFEFF" + PLAIN.replace("\n", "\r\n")),
                arguments("UTF-16", PLAIN.replace(',', '\t')),
                arguments("UTF-16LE", PLAIN.replace("Y", "\uff39").replace("15", "\uff11\uff15")),
                arguments("UTF-8", "sep=;\n" + PLAIN.replace(',', ';')),
                arguments("windows-1252", """
                        PICS f\u00fcr Anlage 7, Ausgabe 2;;;
                        ;;;
                        Support (Y/N);Question; ITEM ;Supported values
                        ;Table A.1;;
                         yes ;"user; or
                        terminal";r1.1;

                        No;the 19" rack;R\u00a01.2;\u2013
                        Support (Y/N);Question; ITEM ;Supported values
                        ;;Capabilities;
                        y;;MC7;1 \u2013 15
                        """));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsCsv(String encoding, String text) throws IOException {
        expectTheAnswers(Files.write(folder.resolve("pics.csv"), text.getBytes(Charset.forName(encoding))));
    }

    @Test
    void readsEverySheetOfAWorkbookWithTheSavedResultsOfFormulas() throws IOException {
        expectTheAnswers(workbook());
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                arguments("", "no row names the columns 'item' and 'support'"),
                arguments("R 1.1,Y\n", "no row names the columns 'item' and 'support'"),
                arguments("item,support,support\nR 1.1,Y,N\n", ":1:3: there is more than one column of answers"),
                arguments("item,support\nR 1.1,Y\n,N\n", ":3:2: the answer 'N' has no item in its row"),
                arguments("item,support\nR 1.1,\"Y\nR 1.2,N\n", ":2: a quote in this row is never closed"),
                arguments("item;support;values\nMC 7;Y;1,5\n", ":2:3: '1,5' can be read in several ways"),
                arguments("item;support;values\nMC 7;Y;2.000\n", "'2.000' can be read in several ways"),
                arguments("item;support;values\nMC 7;Y;1.500,0\n", "'1.500,0' can be read in several ways"),
                arguments("\n".repeat(100_001), "limit of 100000 rows"),
                arguments("PK\u0003\u0004 and nothing else", "not an XLSX workbook, or it is damaged"),
                arguments("\u00d0\u00cf\u0011\u00e0", "save it as plain .xlsx or as CSV"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void namesWhatItCannotRead(String octets, String reason) throws IOException {
        expectRefusal(Files.write(folder.resolve("pics.csv"), octets.getBytes(StandardCharsets.ISO_8859_1)), reason);
    }

    @Test
    void refusesAWorkbookThatUnpacksToTooMuch() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[33 << 20]);
        }
        expectRefusal(file, "unpacks to more than the limit of 32 MB");
    }

    @Test
    void theReviewNamesTheRow() {
        Path statement = Cli.write(
                folder.resolve("pics.csv"),
                "Title\n\n" + PLAIN.replace("R 1.2,N", "R 1.2,later").replace("1..15", "2.5"));
        Cli.rung("check", suite(), "--pics", statement)
                .expect(1)
                .says(
                        "pics.csv:5:2: error: the answer 'later' to 'R 1.2' is not Y, N or N/A",
                        "pics.csv:6:2: error: the value '2.5'");
    }

    private void expectTheAnswers(Path statement) {
        assertEquals(
                "", Cli.rung("check", suite(), "--pics", statement).expect(0).out());
        assertEquals(
                List.of("ALWAYS", "USER", "CLEARING"),
                Cli.rung("select", suite(), "--pics", statement).expect(0).lines());
    }

    private static void expectRefusal(Path statement, String reason) {
        String message =
                assertThrows(InputException.class, () -> Pics.load(statement)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private Path suite() {
        return Cli.write(folder.resolve("suite.rung"), SelectCommandTest.SUITE);
    }

    private Path workbook() throws IOException {
        Path file = folder.resolve("pics.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            row(book.createSheet("Cover"), 0, "Supplier", "Example");
            Sheet roles = book.createSheet("Roles");
            row(roles, 2, "Item", "Support");
            row(roles, 3, "R 1.1").createCell(2).setCellFormula("IF(1=1,\"Yes\",\"No\")");
            row(roles, 5, "R 1.2").createCell(2).setCellValue(false);
            Sheet capabilities = book.createSheet("Capabilities");
            row(capabilities, 0, "Item", "Support", "Allowed", "Supported");
            row(capabilities, 1, "MC 7", "Y", "1..30").createCell(4).setCellValue(15);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(out);
        }
        return file;
    }

    /** From the second column on. */
    private static Row row(Sheet sheet, int index, String... cells) {
        Row row = sheet.createRow(index);
        for (int i = 0; i < cells.length; i++) {
            row.createCell(i + 1).setCellValue(cells[i]);
        }
        return row;
    }
}
