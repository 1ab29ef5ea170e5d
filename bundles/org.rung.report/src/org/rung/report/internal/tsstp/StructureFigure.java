package org.rung.report.internal.tsstp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.layout.Lines;
import org.rung.trace.ladder.Canvas;
import org.rung.trace.ladder.Palette;

/** The suite structure as a tree: a box for each group, with its name and the number of its purposes beside it. */
final class StructureFigure implements Drawing {
    private static final int WIDTH = 640;
    private static final int INDENT = 26;
    private static final int BOX_END = 440;
    private static final int LINE = 15;
    private static final int PADDING = 5;
    private static final int GAP = 7;
    private static final int DEEPEST = 10;
    private static final Canvas.Font FONT = new Canvas.Font(12, false);
    private static final Canvas.Pen PEN = new Canvas.Pen(Palette.LIGHT.faint(), 1, false);

    /** {@code open} holds the depths at which a later sibling still comes, so that their lines run on. */
    private record Box(Branch branch, int depth, Set<Integer> open, List<String> lines) {
        int left() {
            return 2 + depth * INDENT;
        }

        int height() {
            return GAP + 2 * PADDING + LINE * lines.size();
        }
    }

    private final List<Box> boxes = new ArrayList<>();

    StructureFigure(List<Branch> suites) {
        suites.forEach(suite -> add(suite, 0, Set.of()));
    }

    private void add(Branch branch, int depth, Set<Integer> open) {
        boxes.add(new Box(branch, depth, open, wrap(branch.title(), BOX_END - depth * INDENT - 4 * PADDING)));
        int below = Math.min(depth + 1, DEEPEST);
        for (Iterator<Branch> inner = branch.branches().iterator(); inner.hasNext(); ) {
            Branch next = inner.next();
            add(
                    next,
                    below,
                    inner.hasNext()
                            ? Stream.concat(open.stream(), Stream.of(below)).collect(Collectors.toSet())
                            : open);
        }
    }

    private static List<String> wrap(String text, int width) {
        return Lines.wrap(text, FONT.size(), width);
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public List<Piece> pieces(double mostHeight) {
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0, to = 0; from < boxes.size(); from = to) {
            int height = 2;
            while (to < boxes.size() && (to == from || height + boxes.get(to).height() <= mostHeight)) {
                height += boxes.get(to++).height();
            }
            List<Box> shown = boxes.subList(from, to);
            pieces.add(new Piece(WIDTH, height, canvas -> paint(shown, canvas)));
        }
        return pieces;
    }

    private static void paint(List<Box> shown, Canvas canvas) {
        int top = 0;
        for (Box box : shown) {
            int bottom = top + box.height();
            double middle = (top + GAP + bottom) / 2.0;
            for (int depth = 1; depth <= box.depth(); depth++) {
                double x = 2 + (depth - 0.5) * INDENT;
                if (depth == box.depth() || box.open().contains(depth)) {
                    canvas.line(x, top, x, box.open().contains(depth) ? bottom : middle, PEN);
                }
            }
            if (box.depth() > 0) {
                canvas.line(box.left() - INDENT / 2.0, middle, box.left(), middle, PEN);
            }
            paint(box, top + GAP, middle + FONT.size() / 3.0, canvas);
            top = bottom;
        }
    }

    private static void paint(Box box, int top, double baseline, Canvas canvas) {
        Palette colours = Palette.LIGHT;
        int height = box.height() - GAP;

        canvas.rectangle(
                box.left(),
                top,
                BOX_END - box.left(),
                height,
                box.branch().branches().isEmpty() ? colours.background() : colours.panel());
        IntStream.of(top, top + height).forEach(y -> canvas.line(box.left(), y, BOX_END, y, PEN));
        IntStream.of(box.left(), BOX_END).forEach(x -> canvas.line(x, top, x, top + height, PEN));
        for (int i = 0; i < box.lines().size(); i++) {
            canvas.text(
                    box.lines().get(i),
                    box.left() + 2 * PADDING,
                    top + PADDING + FONT.size() + i * LINE,
                    Canvas.Anchor.START,
                    FONT,
                    colours.text());
        }
        List<String> name = wrap(box.branch().name(), WIDTH - BOX_END - 3 * INDENT);
        canvas.text(
                name.get(0) + (name.size() > 1 ? "..." : ""),
                BOX_END + 2 * PADDING,
                baseline,
                Canvas.Anchor.START,
                FONT,
                colours.text());
        canvas.text(
                Names.count(box.branch().count(), "TP"), WIDTH - 2, baseline, Canvas.Anchor.END, FONT, colours.faint());
    }
}
