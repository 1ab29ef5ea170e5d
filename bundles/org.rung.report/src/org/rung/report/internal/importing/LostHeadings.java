package org.rung.report.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.model.query.Elements;

/**
 * Puts back a heading that a scan has lost. The identifiers show where a new group begins; a gap in the clause numbers, or
 * a selection line in the group's manner, shows that it had a heading.
 */
final class LostHeadings {
    private LostHeadings() {}

    static void restore(Section parent, Leftovers leftovers) {
        List<Section> siblings = parent.sections();
        for (int i = 0; i < siblings.size(); i++) {
            Section section = siblings.get(i);
            restore(section, leftovers);
            boolean gap = i + 1 < siblings.size()
                    && isGap(section.heading(), siblings.get(i + 1).heading());
            Optional<Section> found =
                    section.sections().isEmpty() && section.heading().level() > 2
                            ? split(section, gap, leftovers)
                            : Optional.empty();
            if (found.isPresent()) {
                siblings.add(i + 1, found.get());
            }
        }
    }

    private static boolean isGap(Piece.Heading one, Piece.Heading next) {
        int last = one.number().size() - 1;
        return last >= 0
                && next.number().size() == last + 1
                && next.number().get(last) > one.number().get(last) + 1;
    }

    private static Optional<Section> split(Section section, boolean gap, Leftovers leftovers) {
        List<Piece> body = section.body();
        Optional<Piece.Selector> own = Elements.ofType(
                        body.stream()
                                .takeWhile(piece -> !(piece instanceof Piece.Header))
                                .toList(),
                        Piece.Selector.class)
                .stream()
                .findFirst();
        boolean plainLabels = own.filter(selector -> !selector.ofGroup()).isPresent();
        Piece.Header previous = null;
        int selector = -1;
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Piece.Selector line && (line.ofGroup() || plainLabels)) {
                selector = i;
            } else if (body.get(i) instanceof Piece.Header header) {
                if (previous != null && !header.group().equals(previous.group()) && (gap || selector >= 0)) {
                    return Optional.of(cut(section, selector >= 0 ? selector : i, header, leftovers));
                }
                previous = header;
                selector = -1;
            }
        }
        return Optional.empty();
    }

    private static Section cut(Section section, int from, Piece.Header first, Leftovers leftovers) {
        List<Piece> tail = section.body().subList(from, section.body().size());
        List<Integer> number = new ArrayList<>(section.heading().number());
        if (!number.isEmpty()) {
            number.add(number.remove(number.size() - 1) + 1);
        }
        Line place = tail.get(0).line();
        Section restored = Section.empty(new Piece.Heading(
                new Line(place.number(), "", 0, place.role()),
                number,
                section.heading().level(),
                first.group()));
        restored.body().addAll(tail);
        tail.clear();
        leftovers.doubt(
                place,
                "a heading seems to be missing here, so a new group " + first.group() + " begins with this line");
        return restored;
    }
}
