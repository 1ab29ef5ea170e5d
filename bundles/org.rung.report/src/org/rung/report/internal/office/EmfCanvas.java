package org.rung.report.internal.office;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.layout.Face;
import org.rung.trace.ladder.Canvas;

/** Paints an enhanced metafile ([MS-EMF]), the vector picture of Word. Unlike a bitmap, it needs no fonts here. */
final class EmfCanvas implements Canvas {
    private enum Type {
        HEADER(1),
        POLYGON(3),
        SET_WINDOW_EXTENT(9),
        SET_VIEWPORT_EXTENT(11),
        END(14),
        SET_MAP_MODE(17),
        SET_BACKGROUND_MODE(18),
        SET_TEXT_ALIGNMENT(22),
        SET_TEXT_COLOUR(24),
        SELECT(37),
        CREATE_BRUSH(39),
        DELETE(40),
        CREATE_FONT(82),
        TEXT(84);

        private final int code;

        Type(int code) {
            this.code = code;
        }
    }

    /** Coordinates are whole numbers, so there are this many to a unit. */
    private static final int FINE = 16;

    private static final int SIGNATURE = 0x464d4520;
    private static final int VERSION = 0x10000;
    private static final int HEADER_SIZE = 88;
    private static final int TEXT_OFFSET = 76;
    private static final int ANISOTROPIC = 8;
    private static final int TRANSPARENT = 1;
    private static final int ON_BASELINE = 24;
    private static final int NULL_BRUSH = 0x80000005;
    private static final int NULL_PEN = 0x80000008;
    private static final int SYSTEM_FONT = 0x8000000d;
    private static final int DEFAULT_CHARSET = 1 << 24;
    /** The words of an extended logical font that follow its first seven. */
    private static final int FONT_NAME_WORDS = 73;

    private static final int OBJECT = 1;
    private static final double DASH = 5;
    private static final double DASH_PERIOD = 9;

    private final ByteArrayOutputStream records = new ByteArrayOutputStream();
    private int count;

    private EmfCanvas() {}

    static byte[] picture(Drawing.Piece piece) {
        int width = piece.width();
        int height = (int) piece.height();
        EmfCanvas body = new EmfCanvas();
        body.add(Type.SET_MAP_MODE, ANISOTROPIC);
        body.add(Type.SET_WINDOW_EXTENT, width * FINE, height * FINE);
        body.add(Type.SET_VIEWPORT_EXTENT, width * FINE, height * FINE);
        body.add(Type.SET_BACKGROUND_MODE, TRANSPARENT);
        body.add(Type.SET_TEXT_ALIGNMENT, ON_BASELINE);
        body.add(Type.SELECT, NULL_PEN);
        body.rectangle(0, 0, width, height, 0xffffff);
        piece.painter().accept(body);
        body.add(Type.END, 0, 16, 20);
        // The bounds in dots, the frame in hundredths of a millimetre, and a device on which a unit is a quarter of
        // one.
        EmfCanvas file = new EmfCanvas();
        file.add(
                Type.HEADER,
                0,
                0,
                width * FINE - 1,
                height * FINE - 1,
                0,
                0,
                width * 25,
                height * 25,
                SIGNATURE,
                VERSION,
                HEADER_SIZE + body.records.size(),
                body.count + 1,
                OBJECT + 1,
                0,
                0,
                0,
                1000 * FINE,
                1000 * FINE,
                250,
                250);
        file.records.writeBytes(body.records.toByteArray());
        return file.records.toByteArray();
    }

    /** Lines are filled shapes, because readers disagree about wide and dashed pens. */
    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        double dx = (x2 - x1) / length;
        double dy = (y2 - y1) / length;
        double sideX = dy * pen.width() / 2;
        double sideY = -dx * pen.width() / 2;
        for (double from = 0; from < length; from += pen.dashed() ? DASH_PERIOD : length) {
            double to = pen.dashed() ? Math.min(length, from + DASH) : length;
            double startX = x1 + dx * from;
            double startY = y1 + dy * from;
            double endX = x1 + dx * to;
            double endY = y1 + dy * to;
            polygon(
                    new double[] {
                        startX + sideX,
                        startY + sideY,
                        endX + sideX,
                        endY + sideY,
                        endX - sideX,
                        endY - sideY,
                        startX - sideX,
                        startY - sideY
                    },
                    pen.colour());
        }
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int colour) {
        polygon(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, colour);
    }

    @Override
    public void polygon(double[] corners, int colour) {
        add(Type.CREATE_BRUSH, OBJECT, 0, colourOf(colour), 0);
        using(
                NULL_BRUSH,
                Type.POLYGON,
                IntStream.concat(
                        IntStream.of(0, 0, -1, -1, corners.length / 2),
                        Arrays.stream(corners).mapToInt(EmfCanvas::fine)));
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, Font font, int colour) {
        if (text.isEmpty()) {
            return;
        }
        Face face = Face.sans(font.bold());
        int[] characters = words(text, (text.length() + 1) / 2);
        IntStream placing = IntStream.of(
                0,
                0,
                -1,
                -1,
                1,
                0,
                0,
                fine(x - anchor.share() * face.width(text) * font.size()),
                fine(y),
                text.length(),
                TEXT_OFFSET,
                0,
                0,
                0,
                -1,
                -1,
                TEXT_OFFSET + 4 * characters.length);
        IntStream advances = text.chars().map(c -> fine(face.width((char) c) * font.size()));
        IntStream look =
                IntStream.of(OBJECT, -font.size() * FINE, 0, 0, 0, font.bold() ? 700 : 400, DEFAULT_CHARSET, 0);
        add(Type.SET_TEXT_COLOUR, colourOf(colour));
        add(
                Type.CREATE_FONT,
                IntStream.concat(look, IntStream.of(words("Arial", FONT_NAME_WORDS)))
                        .toArray());
        using(SYSTEM_FONT, Type.TEXT, IntStream.concat(IntStream.concat(placing, IntStream.of(characters)), advances));
    }

    /** Draws with the object that was just made, and then gives it up for a stock one. */
    private void using(int stock, Type type, IntStream words) {
        add(Type.SELECT, OBJECT);
        add(type, words.toArray());
        add(Type.SELECT, stock);
        add(Type.DELETE, OBJECT);
    }

    private static int[] words(String text, int length) {
        int[] words = new int[length];
        for (int i = 0; i < text.length(); i++) {
            words[i / 2] |= text.charAt(i) << i % 2 * 16;
        }
        return words;
    }

    private static int fine(double units) {
        return (int) Math.round(units * FINE);
    }

    private static int colourOf(int rgb) {
        return Integer.reverseBytes(rgb) >>> 8;
    }

    private void add(Type type, int... words) {
        ByteBuffer record = ByteBuffer.allocate(8 + 4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        record.putInt(type.code).putInt(record.capacity()).asIntBuffer().put(words);
        records.writeBytes(record.array());
        count++;
    }
}
