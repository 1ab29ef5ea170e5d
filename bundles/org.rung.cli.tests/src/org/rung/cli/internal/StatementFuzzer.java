package org.rung.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.rung.app.Pics;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;

/**
 * A Jazzer target: the input is a PICS statement. Its first octet chooses the form, because few mutations of a whole workbook
 * get past the archive: 'r' for the language, 's' for the XML of a workbook's sheet, anything else for a file as it is.
 */
public final class StatementFuzzer {
    private static final Path SUITE = Path.of("suite.rung");
    private static final List<PurposeEntry> PURPOSES = Suites.purposes(Elements.ofType(
                    new Sources(Map.of(SUITE, SelectCommandTest.SUITE)).units(SUITE), Suite.class)
            .get(0));

    private static final byte[] BLANK_WORKBOOK = blankWorkbook();

    private StatementFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        int form = input.length == 0 ? 0 : input[0];
        byte[] rest = Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
        Path file = Files.createTempFile("statement", form == 'r' ? ".rung" : ".csv");
        try {
            Pics pics = Pics.load(Files.write(file, form == 's' ? workbook(rest) : rest));
            for (Diagnostic finding : pics.review(Proformas.of(PURPOSES))) {
                if (finding.message().contains("\n")) {
                    throw new AssertionError("a diagnostic of several lines: " + finding);
                }
            }
            PURPOSES.forEach(pics::decide);
        } catch (InputException declared) {
            declared.location().orElseThrow();
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] workbook(byte[] sheet) throws IOException {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(BLANK_WORKBOOK));
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().endsWith("sheet1.xml") ? sheet : in.readAllBytes());
            }
        }
        return changed.toByteArray();
    }

    private static byte[] blankWorkbook() {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.createSheet();
            book.write(octets);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return octets.toByteArray();
    }
}
