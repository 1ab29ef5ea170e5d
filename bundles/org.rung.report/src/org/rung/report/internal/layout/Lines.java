package org.rung.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rung.report.internal.doc.Format;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;

/** Breaks text into lines, after spaces and hyphens, and anywhere in a word that is longer than a line. */
public final class Lines {
    private static final double LEADING = 1.15;
    private static final double MONO_LEADING = 1.133;
    private static final double ASCENT = 0.92;

    private final Format format;
    private final double width;
    private final List<List<Mark.Text>> lines = new ArrayList<>();
    private double x;

    private Lines(Format format, double width) {
        this.format = format;
        this.width = width;
        lines.add(new ArrayList<>());
        x = Page.points(format.left() - format.hanging());
    }

    /** The texts of each line, placed as if that line were the first. */
    static List<List<Mark.Text>> of(Format format, Span label, List<Span> spans, double width) {
        Lines set = new Lines(format, width);
        if (!label.text().isEmpty()) {
            set.add(label);
            double tab = Page.points(Page.TAB);
            set.x = set.x < set.left() ? set.left() : (Math.floor(set.x / tab) + 1) * tab;
        }
        spans.forEach(set::add);
        return set.lines.stream().map(set::aligned).toList();
    }

    /** Sans-serif text of a size, in lines of at most a width. */
    public static List<String> wrap(String text, int size, double width) {
        return of(
                        Style.TAL.format(),
                        Span.of(""),
                        List.of(Span.of(text)),
                        width * Style.TAL.format().size() / size)
                .stream()
                .map(line -> line.stream().map(Mark.Text::text).collect(Collectors.joining()))
                .toList();
    }

    static double height(Format format) {
        return format.size() * (format.family() == Format.Family.MONO ? MONO_LEADING : LEADING);
    }

    private double left() {
        return Page.points(format.left());
    }

    private void add(Span span) {
        Face face = Face.of(format.family(), format.has(Format.Trait.BOLD) || span.kind() == Span.Kind.STRONG);
        String[] parts = span.text().split("\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                newLine();
            }
            flow(face.showable(parts[i]), face, span.target());
        }
    }

    private void flow(String text, Face face, String target) {
        int start = 0;
        while (start < text.length()) {
            int end = reach(text, start, face);
            if (end > start) {
                Mark.Text piece = new Mark.Text(
                        x, format.size() * ASCENT, text.substring(start, end), face, format.size(), target);
                lines.get(lines.size() - 1).add(piece);
                x += piece.width();
            }
            if (end < text.length()) {
                newLine();
            }
            start = end;
        }
    }

    /** The end of what fits on this line; spaces may hang over its edge. */
    private int reach(String text, int start, Face face) {
        double used = x;
        int lastBreak = start;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            used += face.width(c) * format.size();
            if (c != ' ' && used > width) {
                return lastBreak > start || x > left() ? lastBreak : Math.max(i, start + 1);
            }
            if (c == ' ' || c == '-') {
                lastBreak = i + 1;
            }
        }
        return text.length();
    }

    private void newLine() {
        lines.add(new ArrayList<>(1));
        x = left();
    }

    private List<Mark.Text> aligned(List<Mark.Text> line) {
        if (format.alignment() == Format.Alignment.LEFT || line.isEmpty()) {
            return line;
        }
        Mark.Text last = line.get(line.size() - 1);
        double slack = width - last.x() - last.face().width(last.text().stripTrailing()) * last.size();
        double shift = format.alignment() == Format.Alignment.RIGHT ? slack : slack / 2;
        return line.stream().map(text -> text.moved(shift, 0)).toList();
    }
}
