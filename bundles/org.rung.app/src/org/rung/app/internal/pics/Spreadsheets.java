package org.rung.app.internal.pics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.model.pics.Reply;
import org.rung.model.pics.Support;

/** Reads a statement from a table with the columns item and support. The content tells the format, not the name. */
public final class Spreadsheets {
    private static final String ZIP = "504b0304";
    private static final String OLE = "d0cf11e0";

    /** 1,5 and 1.500,0 and 1,500,000 and 1.500, with or without a unit; but not the list 1,2,3. */
    private static final Pattern AMBIGUOUS_NUMBER =
            Pattern.compile("(\\d+([. ]\\d{3}){0,6},\\d+|[1-9]\\d{0,2}([,.]\\d{3}){1,6}(\\.\\d+)?)( ?\\p{L}+)?");

    private Spreadsheets() {}

    public static List<Reply> replies(Path file) {
        List<List<Row>> sheets =
                switch (signature(file)) {
                    case ZIP -> Workbooks.sheets(file);
                    case OLE ->
                        throw new InputException(
                                file,
                                "this is an .xls workbook, or one with a password; save it as plain .xlsx or as CSV");
                    default -> List.of(CsvFiles.rows(file));
                };
        if (sheets.stream().noneMatch(rows -> hasHeader(file, rows))) {
            throw new InputException(file, "no row names the columns 'item' and 'support'; add one above the answers");
        }
        return sheets.stream().flatMap(rows -> replies(file, rows).stream()).toList();
    }

    static boolean hasHeader(Path file, List<Row> rows) {
        return rows.stream().anyMatch(row -> Header.of(file, row).isPresent());
    }

    private static String signature(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    /** Whatever stands above the first header is a title; each table may repeat the header. */
    private static List<Reply> replies(Path file, List<Row> rows) {
        List<Reply> replies = new ArrayList<>();
        Optional<Header> header = Optional.empty();
        for (Row row : rows) {
            Optional<Header> next = Header.of(file, row);
            if (next.isPresent()) {
                header = next;
            } else {
                header.flatMap(columns -> reply(file, columns, row)).ifPresent(replies::add);
            }
        }
        return replies;
    }

    private static Optional<Reply> reply(Path file, Header header, Row row) {
        String item = row.cell(header.item());
        String support = row.cell(header.support());
        SourceLocation place = new SourceLocation(file, row.number(), header.support());
        if (item.isEmpty()) {
            if (Support.parse(support)
                    .filter(answer -> answer != Support.NOT_APPLICABLE)
                    .isPresent()) {
                throw new InputException(place, "the answer '" + support + "' has no item in its row");
            }
            return Optional.empty();
        }
        List<String> values =
                values(row.cell(header.values()), new SourceLocation(file, row.number(), header.values()));
        return Optional.of(new Reply(place, row.cell(header.proforma()), item, support, values));
    }

    private static List<String> values(String cell, SourceLocation place) {
        if (AMBIGUOUS_NUMBER.matcher(cell).matches()) {
            throw new InputException(
                    place,
                    "'" + cell + "' can be read in several ways; write a decimal point, nothing between thousands,"
                            + " and a space after a comma that parts two values");
        }
        return Arrays.stream(cell.split("[,;]"))
                .map(String::strip)
                .filter(value -> !value.isEmpty() && !Support.parse(value).equals(Optional.of(Support.NOT_APPLICABLE)))
                .toList();
    }
}
