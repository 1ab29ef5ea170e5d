package org.rung.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Format;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.layout.Strip.Flow;

/** Sets a table as a strip for each row. Only a very high row has one for each line, and so may break. */
public final class TableStrips {
    private static final double RULE = 0.5;
    private static final double SIDE = Page.points(Page.CELL_SIDE);
    private static final double TOP = Page.points(Page.CELL_TOP);
    private static final double LINE = Lines.height(Style.TAL.format());

    private static final int MOST_LINES = 30;

    /** The lines of each cell, and where the cells begin and end. */
    private record Cells(List<List<List<Mark.Text>>> lines, List<Double> edges) {
        int lineCount() {
            return lines.stream().mapToInt(List::size).max().orElse(1);
        }
    }

    private TableStrips() {}

    /** {@code width} is in twips. */
    public static boolean isHigh(List<Span> cell, int width) {
        return Lines.of(Style.TAL.format(), Span.of(""), cell, Page.points(width) - 2 * SIDE)
                        .size()
                > MOST_LINES;
    }

    static List<Strip> of(Block.Table table) {
        List<Strip> strips = new ArrayList<>();
        Optional<Strip> header = table.header()
                .map(row -> cells(table, row, column -> Style.TAH))
                .map(cells -> strip(cells, 0, cells.lineCount(), Flow.KEEP_WITH_NEXT, Optional.empty()));
        header.ifPresent(strips::add);
        for (int index = 0; index < table.rows().size(); index++) {
            int row = index;
            Cells cells = cells(table, table.rows().get(row), column -> table.style(row, column));
            boolean kept = table.style(row, 0).format().has(Format.Trait.KEEP_WITH_NEXT);
            int count = cells.lineCount();
            int step = count > MOST_LINES ? 1 : count;
            for (int from = 0; from < count; from += step) {
                strips.add(strip(cells, from, from + step, Flow.keeping(kept && from + step == count), header));
            }
        }
        return strips;
    }

    private static Cells cells(Block.Table table, Block.Row row, IntFunction<Style> style) {
        Cells cells = new Cells(new ArrayList<>(), new ArrayList<>(List.of(0.0)));
        for (int column = 0; column < row.cells().size(); column++) {
            double width = Page.points(table.width(row, column));
            cells.lines()
                    .add(Lines.of(
                            style.apply(column).format(),
                            Span.of(""),
                            row.cells().get(column),
                            width - 2 * SIDE));
            cells.edges().add(cells.edges().get(column) + width);
        }
        return cells;
    }

    private static Strip strip(Cells cells, int from, int to, Flow flow, Optional<Strip> header) {
        double above = from == 0 ? TOP + RULE : 0;
        double height = above + (to - from) * LINE + (to == cells.lineCount() ? TOP : 0);
        double right = cells.edges().get(cells.edges().size() - 1);
        List<Mark> marks = new ArrayList<>();
        for (int column = 0; column < cells.lines().size(); column++) {
            List<List<Mark.Text>> lines = cells.lines().get(column);
            for (int line = from; line < Math.min(to, lines.size()); line++) {
                for (Mark.Text text : lines.get(line)) {
                    marks.add(text.moved(cells.edges().get(column) + SIDE, above + (line - from) * LINE));
                }
            }
        }
        cells.edges().forEach(x -> marks.add(new Mark.Rule(x, 0, x, height, RULE)));
        if (from == 0) {
            marks.add(new Mark.Rule(0, 0, right, 0, RULE));
        }
        if (to == cells.lineCount()) {
            marks.add(new Mark.Rule(0, height, right, height, RULE));
        }
        return new Strip(height, 0, 0, flow, "", marks, header);
    }
}
