package org.rung.trace.ladder;

/** The rows of a ladder from one index up to another, under the lifelines' heads. */
public record LadderPage(Ladder ladder, int from, int to) {
    private static final int FOOT = 10;

    public int width() {
        return ladder.width();
    }

    public long height() {
        return Ladder.HEADER + ladder.top(to) - ladder.top(from) + FOOT;
    }

    public void paint(Canvas canvas, Palette palette) {
        new LadderPainter(ladder, canvas, palette).paint(from, to, ladder.top(from), height(), -1);
    }

    public String svg(Palette palette) {
        SvgCanvas canvas = new SvgCanvas(width(), height(), "Ladder diagram");
        paint(canvas, palette);
        return canvas.finish();
    }

    /**
     * @param scale pixels for each unit of the layout
     * @throws InputException if the picture would be too large
     */
    public byte[] png(Palette palette, double scale) {
        PngCanvas canvas = new PngCanvas(width(), height(), scale);
        paint(canvas, palette);
        return canvas.finish();
    }
}
