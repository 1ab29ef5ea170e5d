package org.rung.ui.internal.ladder;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.rung.trace.ladder.Canvas;
import org.rung.ui.internal.Colours;

/** Paints a ladder on the screen. */
record GcCanvas(GC gc, Fonts fonts) implements Canvas {
    private static final float[] DASHES = {5, 4};

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        gc.setForeground(Colours.of(pen.colour()));
        gc.setLineAttributes(new LineAttributes(
                (float) pen.width(),
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                pen.dashed() ? DASHES : null,
                0,
                10));
        gc.drawLine(round(x1), round(y1), round(x2), round(y2));
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        gc.setBackground(Colours.of(colour));
        gc.fillRectangle(round(x), round(y), round(x + width) - round(x), round(y + height) - round(y));
    }

    @Override
    public void polygon(double[] corners, int colour) {
        gc.setBackground(Colours.of(colour));
        gc.fillPolygon(Arrays.stream(corners).mapToInt(GcCanvas::round).toArray());
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, Canvas.Font font, int colour) {
        Fonts.Face face = fonts.of(font);
        gc.setFont(face.font());
        gc.setForeground(Colours.of(colour));
        double left = anchor == Anchor.START ? x : x - anchor.share() * gc.stringExtent(text).x;
        gc.drawString(text, round(left), round(y) - face.ascent(), true);
    }

    private static int round(double coordinate) {
        return (int) Math.round(coordinate);
    }
}
