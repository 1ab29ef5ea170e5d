package org.rung.trace.ladder;

import java.util.List;
import java.util.Map;
import org.rung.trace.Event;
import org.rung.trace.ladder.Canvas.Font;

/** Where the lifelines stand, and how much room each row takes. */
record Geometry(int lifelines, Map<String, Integer> columns, boolean timed) {
    static final Font NORMAL = new Font(12, false);
    static final Font STRONG = new Font(12, true);
    static final Font SMALL = new Font(11, false);
    static final int LINE = 15;
    static final int ARROW = 26;
    static final int EDGE = 8;
    /** The room for a verdict's mark at the start of a band. */
    static final int MARK = 28;

    static final int MARGIN = 100;
    private static final int TIME_COLUMN = 72;
    private static final int MOST_LINES = 12;

    int left() {
        return timed ? TIME_COLUMN : EDGE;
    }

    int right() {
        return width() - EDGE;
    }

    int width() {
        return left() + 2 * MARGIN + gap() * Math.max(1, lifelines - 1) + EDGE;
    }

    int gap() {
        return lifelines <= 2 ? 360 : 260;
    }

    int x(String party) {
        return left() + MARGIN + gap() * columns.getOrDefault(party, 0);
    }

    boolean standsOnLifeline(Row.Note note) {
        return note.topic() != Event.Topic.PHASE
                && note.party().filter(columns::containsKey).isPresent();
    }

    int height(Row row) {
        int text = LINE * lines(row, MOST_LINES).size();
        if (row instanceof Row.Arrow) {
            return ARROW + text + 2;
        }
        if (row instanceof Row.Border border) {
            return border.edge() == Row.Edge.CLOSE ? 12 : text + 9;
        }
        return text + (row instanceof Row.Note ? 12 : 18);
    }

    /** The wrapped text of a row; for an arrow, that below it. */
    List<String> lines(Row row, int most) {
        int band = right() - left() - MARK - EDGE;
        if (row instanceof Row.Arrow arrow) {
            return Lettering.wrap(arrow.detail(), SMALL, gap() - 2 * EDGE, most);
        }
        if (row instanceof Row.Note note) {
            return Lettering.wrap(note.text(), SMALL, standsOnLifeline(note) ? gap() - 2 * EDGE : band, most);
        }
        return Lettering.wrap(row.text(), row instanceof Row.Finding ? NORMAL : STRONG, band, most);
    }
}
