package org.rung.lang.services;

import java.util.List;
import org.rung.lang.internal.ide.Colouring;
import org.rung.lang.internal.ide.Formatter;
import org.rung.lang.internal.ide.Outline;
import org.rung.lang.internal.ide.Parsing;

/** The editor services that need one text and no file. They take text with errors, and any thread may call them. */
public final class TextServices {
    private TextServices() {}

    /** In the order of the text. */
    public static List<Colour> colours(String text) {
        return Colouring.of(Parsing.alone(text));
    }

    public static List<OutlineEntry> outline(String text) {
        return Outline.of(Parsing.alone(text));
    }

    /** The stretches of several lines that an editor may fold. */
    public static List<Span> folds(String text) {
        return Outline.folds(Parsing.alone(text));
    }

    /** A text with a syntax error comes back unchanged. */
    public static String format(String text) {
        return Formatter.format(Parsing.alone(text));
    }
}
