package org.rung.core;

import java.util.function.IntPredicate;

/** Keeps text from a peer or a file from steering a terminal or breaking a line. */
public final class Printable {
    private Printable() {}

    /** The text with its control and formatting characters as escapes. */
    public static String of(String text) {
        return escape(
                text,
                c -> isAscii(c)
                        || switch (Character.getType(c)) {
                            case Character.CONTROL,
                                    Character.FORMAT,
                                    Character.LINE_SEPARATOR,
                                    Character.PARAGRAPH_SEPARATOR,
                                    Character.SURROGATE -> false;
                            default -> true;
                        });
    }

    /** The text with all but printable ASCII as escapes. */
    public static String ascii(String text) {
        return escape(text, Printable::isAscii);
    }

    /** Seconds, with the given number of decimals from 1 to 9. */
    public static String seconds(long nanos, int decimals) {
        String fraction = Long.toString(1_000_000_000L + Math.abs(nanos % 1_000_000_000L));
        return (nanos < 0 ? "-" : "") + Math.abs(nanos / 1_000_000_000L) + "." + fraction.substring(1, 1 + decimals);
    }

    private static boolean isAscii(int c) {
        return c >= ' ' && c <= '~';
    }

    private static String escape(String text, IntPredicate kept) {
        int plain = 0;
        while (plain < text.length() && isAscii(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (kept.test(c)) {
                safe.appendCodePoint(c);
            } else {
                safe.append(String.format(c <= 0xff ? "\\x%02x" : "\\u%04x", c));
            }
        });
        return safe.toString();
    }
}
