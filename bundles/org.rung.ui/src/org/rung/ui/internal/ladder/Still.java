package org.rung.ui.internal.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rung.trace.Event;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;

/** A ladder's rows at one moment, for other threads to search, filter and export while it grows. */
record Still(List<Event.Party> lifelines, List<Row> rows) {
    /** Some rows of a ladder; {@code origins} holds the index that each has there. */
    record Excerpt(Ladder ladder, int[] origins) {}

    static Still of(Ladder ladder) {
        return new Still(List.copyOf(ladder.lifelines()), new ArrayList<>(ladder.rows()));
    }

    Excerpt filtered(RowFilter filter) {
        int[] kept = IntStream.range(0, rows.size())
                .filter(index -> filter.keeps(rows.get(index)))
                .toArray();
        Ladder ladder = new Ladder();
        lifelines.forEach(ladder::addLifeline);
        Arrays.stream(kept).forEach(index -> ladder.add(rows.get(index)));
        return new Excerpt(ladder, kept);
    }

    /** The nearest row after or before one that holds a text, going round at the ends. */
    OptionalInt find(String text, int from, boolean forwards) {
        Pattern wanted = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return next(
                from, forwards, index -> wanted.matcher(rows.get(index).text()).find());
    }

    OptionalInt nextFailure(int from) {
        return next(
                from,
                true,
                index -> isUnexpected(index)
                        || rows.get(index) instanceof Row.Finding
                                && culpritOf(rows, index).isEmpty());
    }

    private boolean isUnexpected(int index) {
        return rows.get(index) instanceof Row.Arrow arrow && arrow.look() == Row.Look.UNEXPECTED;
    }

    /** The unexpected message that an expected arrow or a finding is about. */
    static Optional<Row.Arrow> culpritOf(List<Row> rows, int index) {
        int above = index - 1;
        while (above >= 0 && rows.get(above) instanceof Row.Arrow arrow && arrow.look() == Row.Look.MISSING) {
            above--;
        }
        return above >= 0 && rows.get(above) instanceof Row.Arrow arrow && arrow.look() == Row.Look.UNEXPECTED
                ? Optional.of(arrow)
                : Optional.empty();
    }

    private OptionalInt next(int from, boolean forwards, IntPredicate wanted) {
        int start = forwards ? from : Math.max(0, from);
        return IntStream.rangeClosed(1, rows.size())
                .map(step -> Math.floorMod(start + (forwards ? step : -step), rows.size()))
                .filter(wanted)
                .findFirst();
    }
}
