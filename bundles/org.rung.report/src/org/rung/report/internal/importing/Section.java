package org.rung.report.internal.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.rung.model.query.Elements;

/** A clause of the document, with what stands directly in it. */
record Section(Piece.Heading heading, List<Piece> body, List<Section> sections) {
    private static final int DEEPEST = 12;

    /** The whole document, as the clause above all others. */
    static Section of(List<Piece> pieces) {
        boolean numbered = pieces.stream()
                .anyMatch(piece -> piece instanceof Piece.Heading heading
                        && heading.number().size() > 1);
        Section root = empty(new Piece.Heading(new Line(1, "", 0, Line.Role.PARAGRAPH), List.of(), 0, ""));
        Deque<Section> open = new ArrayDeque<>(List.of(root));
        for (Piece piece : pieces) {
            // Among numbered headings, the level of an unnumbered one says little: a converter guesses it from the
            // font.
            if (piece instanceof Piece.Heading heading
                    && (!numbered || !heading.number().isEmpty() || heading.level() == 1)) {
                while (open.size() > DEEPEST || open.size() > 1 && !open.peek().encloses(heading)) {
                    open.pop();
                }
                Section section = empty(heading);
                open.peek().sections.add(section);
                open.push(section);
            } else {
                open.peek().body.add(piece instanceof Piece.Heading ? new Piece.Text(piece.line(), false) : piece);
            }
        }
        return root;
    }

    static Section empty(Piece.Heading heading) {
        return new Section(heading, new ArrayList<>(), new ArrayList<>());
    }

    /** By the numbers where there are any: behind a lost 5.3, a 5.3.1 is no part of 5.2. */
    private boolean encloses(Piece.Heading inner) {
        List<Integer> own = heading.number();
        return heading.level() < inner.level()
                && (own.isEmpty()
                        || inner.number().isEmpty()
                        || inner.number().subList(0, own.size()).equals(own));
    }

    List<Piece.Header> headers() {
        return Elements.ofType(body, Piece.Header.class);
    }

    boolean hasPurposes() {
        return !headers().isEmpty() || sections.stream().anyMatch(Section::hasPurposes);
    }

    /** This section and all inside it. */
    Stream<Section> all() {
        return Stream.concat(Stream.of(this), sections.stream().flatMap(Section::all));
    }
}
