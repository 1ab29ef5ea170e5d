package org.rung.trace.ladder;

/** What a ladder is painted on. The origin is at the top left, and colours are {@code 0xRRGGBB}. */
public interface Canvas {
    enum Anchor {
        START,
        MIDDLE,
        END;

        /** How much of a text's width lies left of its anchor. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    /** A sans-serif font; {@code size} is its em in the units of the layout. */
    record Font(int size, boolean bold) {
        /** The room that the layout leaves for a text. */
        public double widthOf(String text) {
            return Lettering.width(text, this);
        }
    }

    record Pen(int colour, double width, boolean dashed) {}

    void line(double x1, double y1, double x2, double y2, Pen pen);

    void rectangle(double x, double y, double width, double height, int colour);

    /** Fills the polygon whose corners are x, y, x, y and so on. */
    void polygon(double[] corners, int colour);

    /** One line of text, free of control characters, on the baseline {@code y}. */
    void text(String text, double x, double y, Anchor anchor, Font font, int colour);
}
