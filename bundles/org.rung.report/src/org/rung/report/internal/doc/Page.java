package org.rung.report.internal.doc;

/** An A4 page, in twips: twenty to a point. */
public final class Page {
    public static final int WIDTH = 11906;
    public static final int HEIGHT = 16838;
    public static final int TOP = 1416;
    public static final int MARGIN = 1133;
    public static final int HEADER = 850;
    public static final int TEXT_WIDTH = WIDTH - 2 * MARGIN;
    public static final int TEXT_HEIGHT = HEIGHT - TOP - MARGIN;
    public static final int TAB = 284;
    public static final int CELL_SIDE = 70;
    public static final int CELL_TOP = 30;

    private Page() {}

    public static double points(int twips) {
        return twips / 20.0;
    }
}
