package org.rung.ui.internal.ladder;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rung.trace.ladder.Row;

/**
 * Which rows to show. Headings, deviations and verdicts always stay, so that no filter hides a failure.
 *
 * @param connection the one circuit or call to show; empty for all
 */
record RowFilter(Set<String> hiddenLayers, String connection) {
    static final RowFilter NONE = new RowFilter(Set.of(), "");

    /** The protocol of a message, or the kind of a note. */
    static Optional<String> layerOf(Row row) {
        if (row instanceof Row.Note note) {
            return Optional.of(
                    switch (note.topic()) {
                        case LINK -> "Link state";
                        case REQUEST -> "Upper tester";
                        case STATE, TIMER -> "States and timers";
                        case PHASE, REMARK -> "Phases and remarks";
                    });
        }
        return row instanceof Row.Arrow arrow
                ? arrow.content().map(content -> content.protocol().title())
                : Optional.empty();
    }

    boolean keeps(Row row) {
        if (row instanceof Row.Arrow arrow) {
            if (arrow.look() == Row.Look.UNEXPECTED || arrow.look() == Row.Look.MISSING) {
                return true;
            }
            if (!connection.isEmpty() && !arrow.route().connection().equalsIgnoreCase(connection)) {
                return false;
            }
        }
        return layerOf(row).filter(hiddenLayers::contains).isEmpty();
    }

    RowFilter showing(String layer, boolean shown) {
        Set<String> hidden = new HashSet<>(hiddenLayers);
        if (shown) {
            hidden.remove(layer);
        } else {
            hidden.add(layer);
        }
        return new RowFilter(hidden, connection);
    }
}
