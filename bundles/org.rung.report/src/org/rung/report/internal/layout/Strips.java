package org.rung.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.doc.Format;
import org.rung.report.internal.doc.Format.Trait;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.layout.Strip.Flow;

/** Sets the blocks of a document as strips, by the rules of a word processor. */
final class Strips {
    static final double WIDTH = Page.points(Page.TEXT_WIDTH);
    private static final double RULE = 1.5;
    private static final double RULE_ROOM = 4.5;
    private static final double NUMBER_ROOM = 28;

    private final List<Strip> strips = new ArrayList<>();

    private Strips() {}

    static List<Strip> of(Document document) {
        Strips set = new Strips();
        for (Block block : document.blocks()) {
            if (block instanceof Block.Paragraph paragraph) {
                set.paragraph(paragraph);
            } else if (block instanceof Block.Table table) {
                set.strips.addAll(TableStrips.of(table));
                set.strips.add(Strip.blank(Lines.height(Style.FP.format()), Flow.FREE));
            } else if (block instanceof Block.Figure figure) {
                set.figure(figure.drawing());
            } else if (block instanceof Block.Contents) {
                document.headings().forEach(set::entry);
            } else {
                set.strips.add(Strip.blank(0, Flow.NEW_PAGE));
            }
        }
        return set.strips;
    }

    private void paragraph(Block.Paragraph paragraph) {
        Format format = paragraph.style().format();
        List<List<Mark.Text>> lines = Lines.of(format, Span.of(paragraph.label()), paragraph.spans(), WIDTH);
        for (int i = 0; i < lines.size(); i++) {
            strips.add(line(format, lines, i, i == 0 ? paragraph.anchor() : "", List.of()));
        }
    }

    private void entry(Block.Paragraph heading) {
        Format format = heading.style().entry().format();
        Span title = Span.link(heading.text(), heading.anchor());
        List<List<Mark.Text>> lines =
                Lines.of(format, Span.link(heading.label(), heading.anchor()), List.of(title), WIDTH - NUMBER_ROOM);
        for (int i = 0; i < lines.size(); i++) {
            List<Mark.Text> line = lines.get(i);
            boolean last = i == lines.size() - 1 && !line.isEmpty();
            strips.add(line(
                    format, lines, i, "", last ? List.of(new Mark.Leader(line.get(line.size() - 1))) : List.of()));
        }
    }

    /** The first line of a paragraph never ends a page, and its last line never begins one. */
    private static Strip line(Format format, List<List<Mark.Text>> lines, int index, String anchor, List<Mark> extra) {
        boolean first = index == 0;
        boolean last = index == lines.size() - 1;
        double above = first && format.has(Trait.RULE_ABOVE) ? RULE_ROOM : 0;
        double below = last && format.has(Trait.RULE_BELOW) ? RULE_ROOM : 0;
        double height = above + Lines.height(format) + below;
        List<Mark> marks = new ArrayList<>(extra);
        lines.get(index).forEach(text -> marks.add(text.moved(0, above)));
        if (above > 0) {
            marks.add(new Mark.Rule(0, RULE / 2, WIDTH, RULE / 2, RULE));
        }
        if (below > 0) {
            marks.add(new Mark.Rule(0, height - RULE / 2, WIDTH, height - RULE / 2, RULE));
        }
        boolean kept = format.has(Trait.KEEP_WITH_NEXT) || !last && (first || index == lines.size() - 2);
        return new Strip(
                height,
                first ? Page.points(format.spacing().before()) : 0,
                last ? Page.points(format.spacing().after()) : 0,
                first && format.has(Trait.NEW_PAGE) ? Flow.NEW_PAGE : Flow.keeping(kept),
                anchor,
                marks,
                Optional.empty());
    }

    private void figure(Drawing drawing) {
        Format.Spacing spacing = Style.FL.format().spacing();
        double scale = drawing.scale();
        List<Drawing.Piece> pieces = drawing.pagePieces();
        for (int i = 0; i < pieces.size(); i++) {
            Drawing.Piece piece = pieces.get(i);
            Mark picture = new Mark.Picture((WIDTH - piece.width() * scale) / 2, scale, piece);
            strips.add(new Strip(
                    piece.height() * scale,
                    Page.points(spacing.before()),
                    Page.points(spacing.after()),
                    Flow.keeping(i == pieces.size() - 1),
                    "",
                    List.of(picture),
                    Optional.empty()));
        }
    }
}
