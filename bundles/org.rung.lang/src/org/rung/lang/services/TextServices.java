package org.rung.lang.services;

import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.ide.Colouring;
import org.rung.lang.internal.ide.Formatter;
import org.rung.lang.internal.ide.Outline;
import org.rung.lang.internal.ide.Parsing;

/** The editor services that need one text and no file. They take text with errors, and any thread may call them. */
public final class TextServices {
    private TextServices() {}

    /** In the order of the text. */
    public static List<Colour> colours(String text) {
        return parsed(text).map(Colouring::of).orElse(List.of());
    }

    public static List<OutlineEntry> outline(String text) {
        return parsed(text).map(Outline::of).orElse(List.of());
    }

    /** The stretches of several lines that an editor may fold. */
    public static List<Span> folds(String text) {
        return parsed(text).map(Outline::folds).orElse(List.of());
    }

    /** A text with a syntax error comes back unchanged. */
    public static String format(String text) {
        return parsed(text).map(Formatter::format).orElse(text);
    }

    private static Optional<RungResource> parsed(String text) {
        try {
            return Optional.of(Parsing.alone(text));
        } catch (InputException shownAsAProblem) {
            return Optional.empty();
        }
    }
}
