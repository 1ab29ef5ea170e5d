package org.rung.protocol.internal.dictionary;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Splits the text of a dictionary into words, and nests its lines by their indentation. */
final class Outline {
    private static final int MAX_DEPTH = 20;

    private record Open(int indent, List<Line> lines) {}

    private Outline() {}

    static List<Line> read(Path file, String text) {
        List<Line> top = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        open.push(new Open(0, top));
        int number = 0;
        for (String row : text.split("\n")) {
            Line line = new Line(file, ++number, new ArrayList<>(), new ArrayList<>());
            split(row, line);
            if (!line.words().isEmpty()) {
                place(line, row.length() - row.stripLeading().length(), open);
            }
        }
        return top;
    }

    private static void place(Line line, int indent, Deque<Open> open) {
        List<Line> siblings = open.element().lines();
        if (indent > open.element().indent() && !siblings.isEmpty()) {
            open.push(new Open(indent, siblings.get(siblings.size() - 1).children()));
        }
        while (indent < open.element().indent()) {
            open.pop();
        }
        if (indent != open.element().indent()) {
            throw line.error("the indentation matches no line above");
        }
        if (open.size() > MAX_DEPTH) {
            throw line.error("lines are nested more than " + MAX_DEPTH + " deep");
        }
        open.element().lines().add(line);
    }

    private static void split(String row, Line line) {
        char[] chars = row.toCharArray();
        int at = 0;
        while (at < chars.length && chars[at] != '#') {
            int end = at;
            if (chars[at] == '"') {
                end = row.indexOf('"', at + 1);
                if (end < 0) {
                    throw line.error("the text has no closing quote");
                }
            } else {
                while (end < chars.length && chars[end] > ' ') {
                    end++;
                }
            }
            if (end > at) {
                line.words().add(row.substring(at, end));
            }
            at = end + 1;
        }
    }
}
