package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Printable;
import org.rung.trace.ladder.Canvas.Font;

/** Fits text without a toolkit, by widths that are a little above those of common sans-serif fonts. */
final class Lettering {
    private static final String MORE = "...";
    private static final int FIRST_WIDE_SCRIPT = 0x2e80;

    private Lettering() {}

    static double width(String text, Font font) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(text.charAt(i), font);
        }
        return width;
    }

    private static double width(char c, Font font) {
        double ems =
                switch (c) {
                    case ' ', 'i', 'j', 'l', 'I', '.', ',', ':', ';', '\'', '!', '|' -> 0.32;
                    case 'f', 'r', 't', '(', ')', '-', '/', '"' -> 0.41;
                    case 'm', 'w', 'M', 'W', '@', '%', '=', '+', '<', '>' -> 0.92;
                    default -> c >= FIRST_WIDE_SCRIPT ? 1 : c >= 'A' && c <= 'Z' ? 0.71 : 0.62;
                };
        return ems * font.size() * (font.bold() ? 1.12 : 1);
    }

    /** One line, cut short if need be. */
    static String fit(String text, Font font, double room) {
        String line = Printable.of(text);
        return width(line, font) <= room ? line : cutShort(line, font, room);
    }

    private static String cutShort(String line, Font font, double room) {
        return line.substring(0, reach(line, 0, font, room - width(MORE, font))) + MORE;
    }

    static List<String> wrap(String text, Font font, double room, int most) {
        List<String> lines = new ArrayList<>(1);
        for (String paragraph : text.split("\n")) {
            String rest = Printable.of(paragraph).strip();
            int start = 0;
            while (start < rest.length() && lines.size() <= most) {
                int end = reach(rest, start, font, room);
                int comma = rest.lastIndexOf(", ", end - 1);
                int space = comma > (start + end) / 2 ? comma + 1 : rest.lastIndexOf(' ', end);
                end = end < rest.length() && space > start ? space + 1 : end;
                lines.add(rest.substring(start, end).strip());
                start = end;
            }
        }
        if (lines.size() > most) {
            lines.subList(most, lines.size()).clear();
            if (most > 0) {
                lines.set(most - 1, cutShort(lines.get(most - 1), font, room));
            }
        }
        return lines;
    }

    /** The end of the longest stretch from {@code start} that fits; it holds at least one character. */
    private static int reach(String text, int start, Font font, double room) {
        int end = start;
        double used = 0;
        while (end < text.length()) {
            used += width(text.charAt(end), font);
            if (used > room && end > start) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
