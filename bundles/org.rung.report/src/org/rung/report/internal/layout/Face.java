package org.rung.report.internal.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.rung.report.internal.doc.Format;

/** The Liberation fonts, which have the widths of Times New Roman, Arial and Courier New. */
public enum Face {
    SERIF("Serif-Regular"),
    SERIF_BOLD("Serif-Bold"),
    SANS("Sans-Regular"),
    SANS_BOLD("Sans-Bold"),
    MONO("Mono-Regular");

    private static final float MISSING = -1;

    private final String file;
    private volatile float[] widths;

    Face(String file) {
        this.file = "/liberation/Liberation" + file + ".ttf";
    }

    public static Face of(Format.Family family, boolean bold) {
        return switch (family) {
            case SERIF -> bold ? SERIF_BOLD : SERIF;
            case SANS -> sans(bold);
            case MONO -> MONO;
        };
    }

    public static Face sans(boolean bold) {
        return bold ? SANS_BOLD : SANS;
    }

    public TrueTypeFont open() throws IOException {
        try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(file), file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would change the widths, and the text that a reader copies.
            font.setEnableGsub(false);
            return font;
        }
    }

    /** The text with each character that the font lacks spelt as {@code [U+4E2D]}, so that none is lost. */
    public String showable(String text) {
        if (text.chars().allMatch(this::has)) {
            return text;
        }
        return text.codePoints()
                .mapToObj(c -> has(c) ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c))
                .collect(Collectors.joining());
    }

    private boolean has(int character) {
        return character <= Character.MAX_VALUE && widths()[character] != MISSING;
    }

    /** In ems; a character that the font lacks counts as one. */
    public double width(char character) {
        float width = widths()[character];
        return width == MISSING ? 1 : width;
    }

    public double width(String text) {
        double sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += width(text.charAt(i));
        }
        return sum;
    }

    private float[] widths() {
        if (widths == null) {
            widths = measure();
        }
        return widths;
    }

    private float[] measure() {
        try (TrueTypeFont font = open()) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            float[] ems = new float[Character.MAX_VALUE + 1];
            for (int c = 0; c < ems.length; c++) {
                int glyph = glyphs.getGlyphId(c);
                ems[c] = glyph == 0 ? MISSING : font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
            }
            return ems;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
