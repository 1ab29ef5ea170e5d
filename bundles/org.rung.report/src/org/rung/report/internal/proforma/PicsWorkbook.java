package org.rung.report.internal.proforma;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.rung.core.InputException;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.Table;
import org.rung.model.pics.Support;
import org.rung.model.query.Elements;
import org.rung.report.Supplied;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.office.Zips;
import org.rung.report.internal.prose.English;

/** A PICS proforma as a workbook that a supplier fills in and Rung reads back. Every cell is text, never a formula. */
public final class PicsWorkbook {
    private static final List<String> TITLES = List.of(
            "Item",
            "Description",
            "Reference",
            "Status",
            "Support",
            "Allowed values",
            "Supported values",
            "Comment",
            "Proforma");
    private static final List<Integer> WIDTHS = List.of(11, 64, 14, 30, 10, 18, 18, 28, 20);
    private static final int DESCRIPTION = 1;
    private static final int SUPPORT = 4;
    private static final Set<Integer> TO_FILL = Set.of(SUPPORT, 6, 7);
    private static final int CHARACTER = 256;
    private static final int LONGEST_CELL = 32767;
    private static final int LINE_POINTS = 16;
    private static final int MOST_LINES = 25;

    private final XSSFWorkbook workbook;
    private final Sheet sheet;
    private final CellStyle plain;
    private final CellStyle strong;
    private final CellStyle open;

    private PicsWorkbook(XSSFWorkbook workbook) {
        this.workbook = workbook;
        sheet = workbook.createSheet("PICS");
        plain = style(IndexedColors.WHITE, false);
        strong = style(IndexedColors.GREY_25_PERCENT, true);
        open = style(IndexedColors.LEMON_CHIFFON, false);
    }

    public static void write(List<Proforma> proformas, Optional<Supplied> statement, OutputStream out)
            throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            new PicsWorkbook(workbook).fill(proformas, statement);
            workbook.getProperties().getCoreProperties().setCreated(Optional.<Date>empty());
            workbook.getProperties().getCoreProperties().setCreator("Rung");
            workbook.write(packed);
        }
        // Packed again, without the time of day.
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed.toByteArray()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Zips.put(zip, entry.getName(), in.readAllBytes());
            }
        }
    }

    private void fill(List<Proforma> proformas, Optional<Supplied> statement) {
        add(TITLES, column -> strong);
        remark(
                "Answer each item with Y, N or N/A in the yellow column Support. Where values are allowed, give the"
                        + " supported ones.",
                plain);
        CellRangeAddressList answers = new CellRangeAddressList();
        for (Proforma proforma : proformas) {
            remark(Elements.titleOf(proforma), strong);
            ItemRow.remarks(proforma).forEach(note -> remark(note, plain));
            for (Table table : proforma.getTables()) {
                remark(
                        English.join(
                                "\n",
                                "Table " + table.getName() + ": " + table.getTitle(),
                                ItemRow.prerequisite(table).orElse("")),
                        strong);
                for (Item each : table.getItems()) {
                    ItemRow item = ItemRow.of(each, statement);
                    int row = add(
                            List.of(
                                    item.item(),
                                    item.description(),
                                    item.reference(),
                                    item.status(),
                                    item.support(),
                                    item.allowed(),
                                    item.values(),
                                    "",
                                    proforma.getName()),
                            column -> TO_FILL.contains(column) ? open : plain);
                    answers.addCellRangeAddress(row, SUPPORT, row, SUPPORT);
                }
                ItemRow.footnotes(table).forEach(note -> remark(note, plain));
            }
        }
        offerChoices(answers);
        IntStream.range(0, WIDTHS.size())
                .forEach(column -> sheet.setColumnWidth(column, WIDTHS.get(column) * CHARACTER));
        sheet.createFreezePane(0, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private void offerChoices(CellRangeAddressList cells) {
        if (cells.countRanges() > 0) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            String[] marks = Stream.of(Support.values()).map(Support::mark).toArray(String[]::new);
            DataValidation choices = helper.createValidation(helper.createExplicitListConstraint(marks), cells);
            choices.setShowErrorBox(true);
            sheet.addValidationData(choices);
        }
    }

    /** With its item cell empty, the row is no answer. */
    private void remark(String text, CellStyle style) {
        add(
                IntStream.range(0, TITLES.size())
                        .mapToObj(column -> column == DESCRIPTION ? text : "")
                        .toList(),
                column -> style);
    }

    private int add(List<String> texts, IntFunction<CellStyle> style) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < texts.size(); column++) {
            Cell cell = row.createCell(column);
            cell.setCellStyle(style.apply(column));
            String text = Span.of(texts.get(column)).text();
            if (text.length() > LONGEST_CELL) {
                throw new InputException("a text of the proforma is longer than the " + LONGEST_CELL
                        + " characters that a cell can hold");
            }
            if (!text.isEmpty()) {
                cell.setCellValue(text);
            }
        }
        // Not every spreadsheet program fits a row to its wrapped text.
        long lines = IntStream.range(0, texts.size())
                .mapToLong(column -> texts.get(column)
                        .lines()
                        .mapToLong(line -> 1 + line.length() / WIDTHS.get(column))
                        .sum())
                .max()
                .orElse(1);
        row.setHeightInPoints(LINE_POINTS * Math.min(MOST_LINES, Math.max(1, lines)));
        return row.getRowNum();
    }

    private CellStyle style(IndexedColors background, boolean bold) {
        CellStyle style = workbook.createCellStyle();
        Font font = workbook.createFont();
        font.setBold(bold);
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat("@"));
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setFillForegroundColor(background.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderBottom(BorderStyle.HAIR);
        return style;
    }
}
