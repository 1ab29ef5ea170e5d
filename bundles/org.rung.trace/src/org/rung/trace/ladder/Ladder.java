package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Event.Party;

/**
 * A sequence diagram and its layout, in units of about a pixel. It grows from events or from rows, in constant time for
 * each, and is used by one thread at a time.
 */
public final class Ladder implements Consumer<Event> {
    /** The height of the lifelines' heads, which stand above the rows. */
    public static final int HEADER = 48;

    private static final int FIRST_CAPACITY = 64;

    private final List<Party> lifelines = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row.Route, Integer> latestArrows = new HashMap<>();
    private final EventRows eventRows = new EventRows();
    private long[] tops = new long[FIRST_CAPACITY];
    private int[] depths = new int[FIRST_CAPACITY];
    private boolean timed;

    public static Ladder of(Iterable<? extends Event> events) {
        Ladder ladder = new Ladder();
        events.forEach(ladder);
        return ladder;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.PurposeStarted purpose) {
            purpose.parties().forEach(this::addLifeline);
        } else if (event instanceof Event.Repeated repeated) {
            Integer index = latestArrows.get(new Row.Route(repeated.from(), repeated.to(), ""));
            if (index != null) {
                rows.set(index, ((Row.Arrow) rows.get(index)).repeated(repeated.count()));
            }
        }
        eventRows.of(event).forEach(this::add);
    }

    /** Does nothing if a lifeline has this name already. */
    public void addLifeline(Party party) {
        if (columns.putIfAbsent(party.name(), lifelines.size()) == null) {
            lifelines.add(party);
        }
    }

    /** Appends a row, and the lifelines that it names. */
    public void add(Row row) {
        int index = rows.size();
        if (row instanceof Row.Arrow arrow) {
            addLifeline(new Party(arrow.route().from(), ""));
            addLifeline(new Party(arrow.route().to(), ""));
            if (arrow.look() != Row.Look.MISSING) {
                latestArrows.put(
                        new Row.Route(arrow.route().from(), arrow.route().to(), ""), index);
            }
        }
        if (index + 1 == tops.length) {
            tops = Arrays.copyOf(tops, 2 * tops.length);
            depths = Arrays.copyOf(depths, tops.length);
        }
        timed |= row.time() != Row.NO_TIME;
        rows.add(row);
        tops[index + 1] = tops[index] + geometry().height(row);
        depths[index + 1] = Math.max(0, depths[index] + nesting(row));
    }

    private static int nesting(Row row) {
        if (!(row instanceof Row.Border border)) {
            return 0;
        }
        return switch (border.edge()) {
            case OPEN -> 1;
            case DIVIDE -> 0;
            case CLOSE -> -1;
        };
    }

    public List<Party> lifelines() {
        return Collections.unmodifiableList(lifelines);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public int width() {
        return geometry().width();
    }

    /** The height of all rows, without the header. */
    public long height() {
        return tops[rows.size()];
    }

    /** Where a row begins, below the header. The index after the last row gives the height. */
    public long top(int index) {
        return tops[Objects.checkIndex(index, rows.size() + 1)];
    }

    /** The index of the row at {@code y} below the header. */
    public OptionalInt rowAt(long y) {
        if (y < 0 || y >= height()) {
            return OptionalInt.empty();
        }
        int found = Arrays.binarySearch(tops, 0, rows.size(), y);
        return OptionalInt.of(found >= 0 ? found : -found - 2);
    }

    /** The next row after {@code index} that fits, going round at the end; -1 starts at the top. */
    public OptionalInt next(int index, Predicate<Row> wanted) {
        return IntStream.rangeClosed(1, rows.size())
                .map(step -> (index + step) % rows.size())
                .filter(candidate -> wanted.test(rows.get(candidate)))
                .findFirst();
    }

    /** The deviation that a row shows, as its finding or as one of the arrows just above that. */
    public Optional<Deviation> deviationAt(int index) {
        for (int i = index; i < rows.size(); i++) {
            if (rows.get(i) instanceof Row.Finding finding) {
                return Optional.of(finding.deviation());
            }
            if (!(rows.get(i) instanceof Row.Arrow arrow
                    && (arrow.look() == Row.Look.MISSING || arrow.look() == Row.Look.UNEXPECTED && i == index))) {
                break;
            }
        }
        return Optional.empty();
    }

    /** A copy with the same lifelines and only some rows. */
    public Ladder filtered(Predicate<Row> kept) {
        Ladder copy = new Ladder();
        lifelines.forEach(copy::addLifeline);
        rows.stream().filter(kept).forEach(copy::add);
        return copy;
    }

    public LadderPage whole() {
        return new LadderPage(this, 0, rows.size());
    }

    /** Cuts between rows into at least one page, none higher than {@code height} unless a single row is. */
    public List<LadderPage> pages(double height) {
        List<LadderPage> pages = new ArrayList<>();
        int from = 0;
        do {
            int to = Math.min(from + 1, rows.size());
            while (to < rows.size() && new LadderPage(this, from, to + 1).height() <= height) {
                to++;
            }
            while (to < rows.size() && to > from + 1 && rows.get(to - 1) instanceof Row.Heading) {
                to--;
            }
            pages.add(new LadderPage(this, from, to));
            from = to;
        } while (from < rows.size());
        return pages;
    }

    /**
     * Paints what a view of this height shows when its rows are scrolled down by {@code scroll}. The header stays put.
     *
     * @param selected the index of the row to highlight, or -1
     */
    public void paint(Canvas canvas, Palette palette, long scroll, int height, int selected) {
        int from = rowAt(Math.max(0, scroll)).orElse(rows.size());
        int to = rowAt(scroll + height - HEADER).orElse(rows.size() - 1) + 1;
        new LadderPainter(this, canvas, palette).paint(from, to, scroll, height, selected);
    }

    Geometry geometry() {
        return new Geometry(lifelines.size(), columns, timed);
    }

    /** How many frames are open above a row. */
    int depth(int index) {
        return depths[index];
    }
}
