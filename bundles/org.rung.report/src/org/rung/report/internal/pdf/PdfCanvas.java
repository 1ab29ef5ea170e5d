package org.rung.report.internal.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.rung.report.internal.layout.Face;
import org.rung.report.internal.layout.Mark;
import org.rung.trace.ladder.Canvas;

/** Paints on a PDF page, with the origin at a top left corner and y growing downwards. */
final class PdfCanvas implements Canvas {
    private static final float[] DASHES = {5, 4};

    private interface Painting {
        void run() throws IOException;
    }

    private final PDPageContentStream out;
    private final Function<Face, PDFont> fonts;
    private final double left;
    private final double top;
    private final double scale;

    /** {@code left} and {@code top} are in the page's own coordinates. */
    PdfCanvas(PDPageContentStream out, Function<Face, PDFont> fonts, double left, double top, double scale) {
        this.out = out;
        this.fonts = fonts;
        this.left = left;
        this.top = top;
        this.scale = scale;
    }

    PdfCanvas at(double x, double y, double zoom) {
        return new PdfCanvas(out, fonts, x(x), y(y), scale * zoom);
    }

    float x(double x) {
        return (float) (left + x * scale);
    }

    float y(double y) {
        return (float) (top - y * scale);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        paint(() -> {
            out.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
            out.setLineWidth((float) (pen.width() * scale));
            out.setLineDashPattern(pen.dashed() ? DASHES : new float[0], 0);
            out.moveTo(x(x1), y(y1));
            out.lineTo(x(x2), y(y2));
            out.stroke();
        });
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        polygon(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, colour);
    }

    @Override
    public void polygon(double[] corners, int colour) {
        paint(() -> {
            fillWith(colour);
            out.moveTo(x(corners[0]), y(corners[1]));
            for (int i = 2; i < corners.length; i += 2) {
                out.lineTo(x(corners[i]), y(corners[i + 1]));
            }
            out.fill();
        });
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, Font font, int colour) {
        Face face = Face.sans(font.bold());
        String shown = face.showable(text);
        text(
                new Mark.Text(x - anchor.share() * face.width(shown) * font.size(), y, shown, face, font.size(), ""),
                colour);
    }

    void text(Mark.Text text, int colour) {
        paint(() -> {
            fillWith(colour);
            out.beginText();
            out.setFont(fonts.apply(text.face()), (float) (text.size() * scale));
            out.newLineAtOffset(x(text.x()), y(text.baseline()));
            out.showText(text.text());
            out.endText();
        });
    }

    private void fillWith(int colour) throws IOException {
        out.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xff) / 255f;
    }

    private static void paint(Painting painting) {
        try {
            painting.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
