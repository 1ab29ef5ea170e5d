package org.rung.report.internal.layout;

import org.rung.report.internal.doc.Drawing;

/** Ink on a strip. Lengths are in points, from the left margin and from the top of the strip. */
public sealed interface Mark {
    /** {@code target} is the anchor that the text leads to, or empty. */
    record Text(double x, double baseline, String text, Face face, double size, String target) implements Mark {
        public double width() {
            return face.width(text) * size;
        }

        Text moved(double right, double down) {
            return new Text(x + right, baseline + down, text, face, size, target);
        }
    }

    /** Dots from the end of a text to the right margin, and there the page of the text's target. */
    record Leader(Text after) implements Mark {}

    record Rule(double x1, double y1, double x2, double y2, double weight) implements Mark {}

    record Picture(double x, double scale, Drawing.Piece piece) implements Mark {}
}
