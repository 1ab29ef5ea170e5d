package org.rung.trace.ladder;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rung.core.Markup;

/** Paints into an {@code svg} element that can stand in a file of its own or inside HTML. */
public final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    public SvgCanvas(int width, long height, String label) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"")
                .append(Markup.escape(label))
                .append('"');
        number("width", width).number("height", height);
        svg.append(" viewBox=\"0 0 ")
                .append(width)
                .append(' ')
                .append(height)
                .append("\" font-family=\"Helvetica, Arial, sans-serif\">\n");
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        svg.append("<line");
        number("x1", x1).number("y1", y1).number("x2", x2).number("y2", y2).number("stroke-width", pen.width());
        colour("stroke", pen.colour()).append(pen.dashed() ? " stroke-dasharray=\"5 4\"/>\n" : "/>\n");
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        svg.append("<rect");
        number("x", x)
                .number("y", y)
                .number("width", width)
                .number("height", height)
                .colour("fill", colour)
                .append("/>\n");
    }

    @Override
    public void polygon(double[] corners, int colour) {
        svg.append(Arrays.stream(corners)
                .mapToObj(SvgCanvas::decimal)
                .collect(Collectors.joining(" ", "<polygon points=\"", "\"")));
        colour("fill", colour).append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, Font font, int colour) {
        svg.append("<text text-anchor=\"")
                .append(anchor.name().toLowerCase(Locale.ROOT))
                .append('"');
        number("x", x)
                .number("y", y)
                .number("font-size", font.size())
                .colour("fill", colour)
                .append(font.bold() ? " font-weight=\"bold\">" : ">")
                .append(Markup.escape(text))
                .append("</text>\n");
    }

    public String finish() {
        return svg.append("</svg>\n").toString();
    }

    private SvgCanvas number(String attribute, double value) {
        svg.append(' ').append(attribute).append("=\"").append(decimal(value)).append('"');
        return this;
    }

    private StringBuilder colour(String attribute, int rgb) {
        return svg.append(' ')
                .append(attribute)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(rgb, 6))
                .append('"');
    }

    private static String decimal(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
