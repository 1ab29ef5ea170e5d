package org.rung.app.internal.pics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;

/** Reads CSV with whichever separator shows a header. */
final class CsvFiles {
    private static final String SEPARATORS = ",;\t|";

    private CsvFiles() {}

    /** Empty if no separator does. */
    static List<Row> rows(Path file) {
        String text = TextFiles.read(file);
        if (text.lines().count() > Row.MOST_ROWS) {
            throw new InputException(file, "the file has more than the limit of " + Row.MOST_ROWS + " rows");
        }
        for (char separator : SEPARATORS.toCharArray()) {
            List<Row> rows = new ArrayList<>();
            int unclosed = read(text, separator, rows);
            if (Spreadsheets.hasHeader(file, rows)) {
                if (unclosed > 0) {
                    throw new InputException(
                            new SourceLocation(file, unclosed, 0), "a quote in this row is never closed");
                }
                return rows;
            }
        }
        return List.of();
    }

    /** Returns the line of a row whose quote is never closed, or 0. */
    private static int read(String text, char separator, List<Row> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, new TreeMap<>());
                for (int column = 0; column < record.size(); column++) {
                    row.put(column + 1, record.get(column));
                }
                rows.add(row);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException unclosed) {
            return line;
        }
    }
}
