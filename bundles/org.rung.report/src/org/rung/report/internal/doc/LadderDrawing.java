package org.rung.report.internal.doc;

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
        List<LadderPage> pages = new ArrayList<>(ladder.pages(Math.min(mostHeight, room / scale())).subList(0, 1));
        for (int from = pages.get(0).to(), to = from; from < ladder.rows().size(); from = to) {
            do {
                to++;
            } while (to < ladder.rows().size() && new LadderPage(ladder, from, to + 1).height() <= mostHeight);
            pages.add(new LadderPage(ladder, from, to));
        }
        return pages.stream().map(page -> new Piece(page.width(), page.height(), canvas -> page.paint(canvas, Palette.LIGHT))).toList();
    }
}
