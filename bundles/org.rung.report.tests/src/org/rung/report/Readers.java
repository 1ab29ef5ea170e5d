package org.rung.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.rung.core.AtomicFiles;

/** Reads documents back with code that did not write them. */
final class Readers {
    private Readers() {}

    /** All the text, with single spaces. */
    static String text(Path file) throws Exception {
        String name = file.toString();
        String text =
                switch (name.substring(name.lastIndexOf('.'))) {
                    case ".docx" -> word(file);
                    case ".pdf" -> pdf(file);
                    case ".xlsx" -> workbook(file);
                    default ->
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile())
                                .getElementsByTagName("body")
                                .item(0)
                                .getTextContent();
                };
        return text.replaceAll("\\s+", " ");
    }

    private static String word(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XWPFDocument document = new XWPFDocument(in);
                XWPFWordExtractor extractor = new XWPFWordExtractor(document)) {
            return extractor.getText();
        }
    }

    private static String pdf(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    /** The values of the cells; a formula would give its result instead of its text. */
    private static String workbook(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (InputStream in = Files.newInputStream(file);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            workbook.getSheetAt(0)
                    .forEach(row -> row.forEach((Cell cell) ->
                            text.append(cell.getStringCellValue()).append(' ')));
        }
        return text.toString();
    }

    static String part(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                InputStream in = zip.getInputStream(zip.getEntry(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** An archive of one part. */
    static Path zip(Path file, String name, AtomicFiles.Content content) {
        AtomicFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry(name));
                content.writeTo(zip);
            }
        });
        return file;
    }

    static Path zip(Path file, String name, String content) {
        return zip(file, name, out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
    }

    static List<String> found(String regex, String text) {
        return java.util.regex.Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
