package org.rung.trace.ladder;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.rung.core.InputException;

final class PngCanvas implements Canvas {
    private static final int MOST_MEGAPIXELS = 50;
    private static final float[] DASHES = {5, 4};

    static {
        // Drawing into memory needs no display, and AWT must not compete with the workbench's toolkit for one.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final BufferedImage image;
    private final Graphics2D graphics;

    PngCanvas(int width, long height, double scale) {
        if (width * scale * height * scale > MOST_MEGAPIXELS * 1e6) {
            throw new InputException("the ladder is too long for a PNG picture of at most " + MOST_MEGAPIXELS
                    + " megapixels; filter it, or use SVG");
        }
        image = new BufferedImage((int) (width * scale), (int) (height * scale), BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(scale, scale);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pen.dashed() ? DASHES : null, 0));
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void polygon(double[] corners, int colour) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            outline.lineTo(corners[i], corners[i + 1]);
        }
        graphics.setColor(new Color(colour));
        graphics.fill(outline);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, Font font, int colour) {
        graphics.setColor(new Color(colour));
        graphics.setFont(new java.awt.Font(
                java.awt.Font.SANS_SERIF, font.bold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN, font.size()));
        double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
        graphics.drawString(text, (float) (x - anchor.share() * width), (float) y);
    }

    byte[] finish() {
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return png.toByteArray();
    }
}
