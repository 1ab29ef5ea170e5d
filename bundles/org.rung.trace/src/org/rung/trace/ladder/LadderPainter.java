package org.rung.trace.ladder;

import static org.rung.trace.ladder.Geometry.ARROW;
import static org.rung.trace.ladder.Geometry.EDGE;
import static org.rung.trace.ladder.Geometry.LINE;
import static org.rung.trace.ladder.Geometry.MARK;
import static org.rung.trace.ladder.Geometry.NORMAL;
import static org.rung.trace.ladder.Geometry.SMALL;
import static org.rung.trace.ladder.Geometry.STRONG;

import java.util.List;
import org.rung.core.Printable;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.ladder.Canvas.Anchor;
import org.rung.trace.ladder.Canvas.Font;
import org.rung.trace.ladder.Canvas.Pen;
import org.rung.trace.ladder.Row.Look;

/** The one painter behind every picture of a ladder. */
final class LadderPainter {
    private static final int FRAME_INSET = 7;
    private static final int DEEPEST_INSET = 10;
    private static final int HEAD = 10;
    private static final Font NARROW = new Font(9, false);

    private final Ladder ladder;
    private final Canvas canvas;
    private final Palette palette;
    private final Geometry geometry;

    LadderPainter(Ladder ladder, Canvas canvas, Palette palette) {
        this.ladder = ladder;
        this.canvas = canvas;
        this.palette = palette;
        this.geometry = ladder.geometry();
    }

    void paint(int from, int to, long scroll, long height, int selected) {
        long shift = Ladder.HEADER - scroll;
        canvas.rectangle(0, 0, geometry.width(), height, palette.background());
        if (selected >= from && selected < to) {
            canvas.rectangle(
                    0, ladder.top(selected) + shift, geometry.width(), heightOf(selected), palette.selection());
        }
        for (Event.Party party : ladder.lifelines()) {
            int x = geometry.x(party.name());
            canvas.line(
                    x,
                    Ladder.HEADER,
                    x,
                    Math.min(height, ladder.top(to) + shift + 4),
                    new Pen(palette.rule(), 1.5, false));
        }
        for (int index = from; index < to; index++) {
            row(index, ladder.top(index) + shift);
        }
        canvas.rectangle(0, 0, geometry.width(), Ladder.HEADER, palette.background());
        ladder.lifelines().forEach(this::head);
    }

    private int heightOf(int index) {
        return (int) (ladder.top(index + 1) - ladder.top(index));
    }

    private void head(Event.Party party) {
        int x = geometry.x(party.name());
        int room = 2 * Geometry.MARGIN - 2 * EDGE;
        boolean titled = !party.title().isEmpty() && !party.title().equals(party.name());
        String name = Lettering.fit(party.name(), STRONG, room);
        String title = Lettering.fit(party.title(), SMALL, room);
        double width = Math.max(64, Math.max(Lettering.width(name, STRONG), Lettering.width(title, SMALL))) + 2 * EDGE;
        box(x - width / 2, EDGE, width, Ladder.HEADER - EDGE - 1, palette.panel(), palette.rule());
        canvas.text(name, x, titled ? 25 : 32, Anchor.MIDDLE, STRONG, palette.text());
        if (titled) {
            canvas.text(title, x, 40, Anchor.MIDDLE, SMALL, palette.faint());
        }
    }

    private void row(int index, double y) {
        Row row = ladder.rows().get(index);
        int height = heightOf(index);
        // A lifeline added since the row was laid out may have narrowed it, but its height stays.
        List<String> lines = geometry.lines(row, (height - (row instanceof Row.Arrow ? ARROW : 0)) / LINE);
        if (row.time() != Row.NO_TIME) {
            canvas.text(
                    Printable.seconds(row.time(), 3),
                    geometry.left() - 6,
                    y + (row instanceof Row.Note ? 17 : 22),
                    Anchor.END,
                    SMALL,
                    palette.faint());
        }
        for (int depth = 0; depth < Math.min(ladder.depth(index), ladder.depth(index + 1)); depth++) {
            sides(depth, y, y + height);
        }
        if (row instanceof Row.Arrow arrow) {
            arrow(arrow, y, lines);
        } else if (row instanceof Row.Note note) {
            note(note, y, height, lines);
        } else if (row instanceof Row.Border border) {
            border(border.edge(), Math.max(ladder.depth(index), ladder.depth(index + 1)) - 1, y, height, lines);
        } else if (row instanceof Row.Heading heading) {
            canvas.rectangle(geometry.left(), y + 6, geometry.right() - geometry.left(), height - 9, palette.panel());
            lines(
                    lines,
                    geometry.left() + EDGE,
                    y + 22,
                    Anchor.START,
                    heading.major() ? STRONG : NORMAL,
                    palette.text());
        } else if (row instanceof Row.Finding finding) {
            band(finding.deviation().verdict(), y, height, lines, NORMAL);
        } else if (row instanceof Row.Result result) {
            band(result.verdict(), y, height, lines, result.major() ? STRONG : NORMAL);
        }
    }

    private void arrow(Row.Arrow arrow, double top, List<String> detail) {
        int colour =
                switch (arrow.look()) {
                    case PLAIN -> palette.text();
                    case ALLOWED, UNJUDGED -> palette.faint();
                    case UNEXPECTED -> palette.fail().ink();
                    case MISSING -> palette.accent();
                };
        double from = geometry.x(arrow.route().from());
        double to = geometry.x(arrow.route().to());
        double sense = to < from ? -1 : 1;
        double y = top + ARROW - 6;
        boolean wrong = arrow.look() == Look.UNEXPECTED;
        canvas.line(from, y, to - sense * HEAD, y, new Pen(colour, wrong ? 2.4 : 1.3, arrow.look() == Look.MISSING));
        canvas.polygon(new double[] {to, y, to - sense * HEAD, y - 4.5, to - sense * HEAD, y + 4.5}, colour);
        if (wrong) {
            cross(to - sense * 24, y, colour);
        }
        // Text stays in the first gap, clear of any lifeline that the arrow crosses.
        double middle = from + sense * geometry.gap() / 2;
        Font usual = arrow.look() == Look.PLAIN || wrong ? STRONG : NORMAL;
        Font font = Lettering.width(arrow.label(), usual) <= geometry.gap() - EDGE ? usual : NARROW;
        canvas.text(
                Lettering.fit(arrow.label(), font, geometry.gap() - EDGE), middle, y - 6, Anchor.MIDDLE, font, colour);
        lines(detail, middle, y + 14, Anchor.MIDDLE, SMALL, arrow.look() == Look.PLAIN ? palette.faint() : colour);
    }

    private void note(Row.Note note, double y, int height, List<String> lines) {
        double width = widest(lines, SMALL) + EDGE;
        double wanted = geometry.standsOnLifeline(note)
                ? geometry.x(note.party().orElseThrow())
                : (geometry.left() + geometry.right()) / 2.0;
        double x = Math.max(geometry.left() + EDGE, Math.min(wanted - width / 2, geometry.right() - EDGE - width));
        if (note.topic() == Event.Topic.PHASE) {
            canvas.line(geometry.left(), y + 13, geometry.right(), y + 13, new Pen(palette.rule(), 1, true));
        }
        int outline =
                switch (note.topic()) {
                    case REQUEST -> palette.accent();
                    case STATE -> palette.text();
                    case LINK, TIMER -> palette.rule();
                    case PHASE, REMARK -> palette.background();
                };
        box(x, y + 4, width, height - 7, outline == palette.background() ? outline : palette.panel(), outline);
        lines(
                lines,
                x + width / 2,
                y + 17,
                Anchor.MIDDLE,
                SMALL,
                outline == palette.background() ? palette.faint() : palette.text());
    }

    private void border(Row.Edge edge, int depth, double top, int height, List<String> lines) {
        double y = top + 6;
        double left = geometry.left() + inset(depth);
        if (edge != Row.Edge.CLOSE) {
            canvas.rectangle(left, y, widest(lines, STRONG) + 2 * EDGE, height - 6, palette.panel());
            lines(lines, left + EDGE, y + 13, Anchor.START, STRONG, palette.accent());
        }
        canvas.line(left, y, geometry.right() - inset(depth), y, new Pen(palette.accent(), 1, edge == Row.Edge.DIVIDE));
        sides(depth, edge == Row.Edge.OPEN ? y : top, edge == Row.Edge.CLOSE ? y : top + height);
    }

    private void sides(int depth, double from, double to) {
        Pen pen = new Pen(palette.accent(), 1, false);
        canvas.line(geometry.left() + inset(depth), from, geometry.left() + inset(depth), to, pen);
        canvas.line(geometry.right() - inset(depth), from, geometry.right() - inset(depth), to, pen);
    }

    private static int inset(int depth) {
        return FRAME_INSET * Math.min(Math.max(0, depth), DEEPEST_INSET);
    }

    private void band(Verdict verdict, double y, int height, List<String> lines, Font font) {
        Palette.Tone tone = palette.of(verdict);
        box(geometry.left(), y + 6, geometry.right() - geometry.left(), height - 9, tone.wash(), tone.ink());
        mark(verdict, geometry.left() + MARK / 2.0, y + 18, tone.ink());
        lines(lines, geometry.left() + MARK, y + 22, Anchor.START, font, tone.ink());
    }

    /** Verdicts differ in shape, for those who cannot tell them apart by colour. */
    private void mark(Verdict verdict, double x, double y, int colour) {
        Pen pen = new Pen(colour, 2.2, false);
        switch (verdict) {
            case PASS -> {
                canvas.line(x - 5, y, x - 1, y + 5, pen);
                canvas.line(x - 2, y + 5, x + 6, y - 5, pen);
            }
            case FAIL -> cross(x, y, colour);
            case ERROR -> canvas.text("!", x, y + 4, Anchor.MIDDLE, STRONG, colour);
            case INCONCLUSIVE -> canvas.text("?", x, y + 4, Anchor.MIDDLE, STRONG, colour);
            default -> canvas.line(x - 5, y, x + 5, y, pen);
        }
    }

    private void cross(double x, double y, int colour) {
        Pen pen = new Pen(colour, 2.2, false);
        canvas.line(x - 5, y - 5, x + 5, y + 5, pen);
        canvas.line(x - 5, y + 5, x + 5, y - 5, pen);
    }

    private void box(double x, double y, double width, double height, int fill, int outline) {
        canvas.rectangle(x, y, width, height, outline);
        canvas.rectangle(x + 1, y + 1, width - 2, height - 2, fill);
    }

    private void lines(List<String> lines, double x, double firstBaseline, Anchor anchor, Font font, int colour) {
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), x, firstBaseline + i * LINE, anchor, font, colour);
        }
    }

    private static double widest(List<String> lines, Font font) {
        return lines.stream()
                .mapToDouble(line -> Lettering.width(line, font))
                .max()
                .orElse(0);
    }
}
