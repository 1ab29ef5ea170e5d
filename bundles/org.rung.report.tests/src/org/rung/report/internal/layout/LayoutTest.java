package org.rung.report.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rung.model.query.Elements;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Cover;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.LadderDrawing;
import org.rung.report.internal.doc.Page;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;

class LayoutTest {
    private static final double WIDTH = Page.points(Page.TEXT_WIDTH);

    /** Each amount of filling puts the page breaks somewhere else. */
    @Test
    void nothingIsClippedLostOrStranded() {
        for (int filling = 0; filling < 36; filling++) {
            Layout layout = new Layout(document(filling));
            StringBuilder all = new StringBuilder();
            for (List<Layout.Placed> page : layout.pages()) {
                List<Mark.Text> texts = page.stream()
                        .flatMap(placed -> Elements.ofType(placed.strip().marks(), Mark.Text.class).stream())
                        .toList();
                List<Layout.Placed> inked = page.stream()
                        .filter(placed -> !placed.strip().marks().isEmpty())
                        .toList();
                Layout.Placed last = inked.get(inked.size() - 1);
                assertTrue(last.top() + last.strip().height() <= Page.points(Page.TEXT_HEIGHT));
                assertEquals("", last.strip().anchor(), "a heading ends a page");
                texts.forEach(text ->
                        assertTrue(text.x() + text.face().width(text.text().strip()) * text.size() <= WIDTH + 0.01));
                String words = texts.stream().map(Mark.Text::text).collect(Collectors.joining());
                assertEquals(
                        words.contains("cell"), words.contains("Head"), "a table's header is on each of its pages");
                all.append(words);
            }
            assertEquals(600, all.chars().filter(c -> c == 'W').count());
            assertEquals(90 + 200, all.toString().split("cell", -1).length - 1);
        }
    }

    private static Document document(int filling) {
        Composer out = new Composer(new Cover("N", "", "", "", List.of("Title"), "", List.of()));
        IntStream.range(0, filling).forEach(i -> out.text("Filling."));
        out.heading(1, "Long things");
        out.heading(2, "A word");
        out.text("W".repeat(600));
        out.heading(2, "A table");
        List<Block.Row> rows = new ArrayList<>(Collections.nCopies(90, Block.Row.of("cell", "")));
        rows.add(Block.Row.of("", "cell\n".repeat(200).strip()));
        out.table("Rows", List.of(Block.Column.of("Head", 1), Block.Column.of("More", 1)), rows);
        out.heading(2, "A ladder");
        Ladder ladder = new Ladder();
        IntStream.range(0, 100)
                .forEach(i -> ladder.add(Row.Arrow.planned(new Row.Route("A", "B", ""), "IAM", "", Optional.empty())));
        out.figure("Arrows", new LadderDrawing(ladder, 200));
        return out.finish("");
    }
}
