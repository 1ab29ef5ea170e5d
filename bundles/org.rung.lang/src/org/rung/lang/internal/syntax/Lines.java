package org.rung.lang.internal.syntax;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts between offsets in a text and lines and columns. All count from 0. */
public final class Lines {
    private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        starts = IntStream.concat(IntStream.of(0), BREAK.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int columnOf(int offset) {
        return offset - starts[lineOf(offset)];
    }

    /** A place beyond the end of its line, or of the text, is that end. */
    public int offsetOf(int line, int column) {
        return line >= starts.length ? text.length() : starts[line] + Math.min(column, endOf(line) - starts[line]);
    }

    /** The offset of the line's break. */
    public int endOf(int line) {
        if (line + 1 >= starts.length) {
            return text.length();
        }
        return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
    }

    /** The spaces and tabs that start the line around an offset. */
    public String indentationAt(int offset) {
        int start = starts[lineOf(offset)];
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The line break that the text uses. */
    public String lineBreak() {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }
}
