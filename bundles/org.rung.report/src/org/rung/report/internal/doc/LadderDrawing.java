package org.rung.report.internal.doc;

import java.util.ArrayList;
import java.util.List;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.LadderPage;
import org.rung.trace.ladder.Palette;
import org.rung.trace.ladder.Row;

/** {@code room} is what is left of the page for the first piece, in points. */
public record LadderDrawing(Ladder ladder, double room) implements Drawing {
    public LadderDrawing(Ladder ladder) {
        this(ladder, Page.points(Page.TEXT_HEIGHT));
    }

    @Override
    public int width() {
        return ladder.width();
    }

    @Override
    public List<Piece> pieces(double mostHeight) {
        List<LadderPage> pages = new ArrayList<>(
                ladder.pages(Math.min(mostHeight, room / scale())).subList(0, 1));
        for (int from = pages.get(0).to(), to = from; from < ladder.rows().size(); from = to) {
            do {
                to++;
            } while (to < ladder.rows().size() && new LadderPage(ladder, from, to + 1).height() <= mostHeight);
            to -= to > from + 1 && to < ladder.rows().size() && ladder.rows().get(to - 1) instanceof Row.Heading
                    ? 1
                    : 0;
            pages.add(new LadderPage(ladder, from, to));
        }
        return pages.stream()
                .map(page -> new Piece(page.width(), page.height(), canvas -> page.paint(canvas, Palette.LIGHT)))
                .toList();
    }
}
