package org.rung.app.internal.pics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.rung.core.InputException;
import org.rung.core.TextFiles;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads every sheet of an XLSX workbook as it shows. A formula is not run: its saved result counts. */
final class Workbooks {
    private static final int MOST_OCTETS = TextFiles.MAX_MEGABYTES << 20;

    private Workbooks() {}

    static List<List<Row>> sheets(Path file) {
        try {
            checkSize(file);
            OPCPackage workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
            try {
                return sheets(file, workbook);
            } finally {
                workbook.revert();
            }
        } catch (InputException refused) {
            throw refused;
        } catch (IOException
                | OpenXML4JException
                | SAXException
                | ParserConfigurationException
                | RuntimeException damaged) {
            // POI reports a damaged part with any kind of unchecked exception.
            throw new InputException(
                    file, "this is not an XLSX workbook, or it is damaged; save it again as .xlsx or as CSV");
        }
    }

    /** Unpacks to count, because the sizes that an archive states may lie. */
    private static void checkSize(Path file) throws IOException {
        int left = MOST_OCTETS;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.readNBytes(left + 1).length;
                }
                if (left < 0 || Files.size(file) > MOST_OCTETS) {
                    throw new InputException(
                            file, "the workbook unpacks to more than the limit of " + TextFiles.MAX_MEGABYTES + " MB");
                }
            }
        }
    }

    private static List<List<Row>> sheets(Path file, OPCPackage workbook)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader reader = new XSSFReader(workbook);
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(workbook, false);
        Cells cells = new Cells(file);
        XMLReader parser = XMLHelper.newXMLReader();
        parser.setContentHandler(new XSSFSheetXMLHandler(
                reader.getStylesTable(), strings, cells, new DataFormatter(Locale.ROOT), false));
        parser.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
        List<List<Row>> sheets = new ArrayList<>();
        for (XSSFReader.SheetIterator parts = reader.getSheetIterator(); parts.hasNext(); ) {
            int first = cells.rows.size();
            try (InputStream sheet = parts.next()) {
                parser.parse(new InputSource(sheet));
            }
            sheets.add(List.copyOf(cells.rows.subList(first, cells.rows.size())));
        }
        return sheets;
    }

    private static final class Cells implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final Path file;
        private final List<Row> rows = new ArrayList<>();
        private Row row;
        private int column;

        Cells(Path file) {
            this.file = file;
        }

        @Override
        public void startRow(int index) {
            row = new Row(index + 1, new TreeMap<>());
            column = 0;
        }

        @Override
        public void cell(String reference, String text, XSSFComment comment) {
            column = reference == null ? column + 1 : new CellReference(reference).getCol() + 1;
            if (text != null) {
                row.put(column, text);
            }
        }

        @Override
        public void endRow(int index) {
            if (!row.cells().isEmpty()) {
                rows.add(row);
            }
            if (rows.size() > Row.MOST_ROWS) {
                throw new InputException(file, "the workbook has more than the limit of " + Row.MOST_ROWS + " rows");
            }
        }
    }
}
