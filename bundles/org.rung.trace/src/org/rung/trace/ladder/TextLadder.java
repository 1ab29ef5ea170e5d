package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rung.core.Printable;
import org.rung.trace.Event;
import org.rung.trace.internal.Lines;

/** Prints a ladder in plain ASCII, each line as soon as its event comes. */
public final class TextLadder implements Consumer<Event> {
    private static final int TIME = 9;
    private static final int MARGIN = TIME + 3;
    private static final int GAP = 38;

    private final Lines out;
    private final EventRows eventRows = new EventRows();
    private final List<String> parties = new ArrayList<>();
    private final Repeats repeats = new Repeats();
    private boolean headed;

    public TextLadder(Appendable out) {
        this.out = new Lines(out);
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.PurposeStarted purpose) {
            parties.clear();
            purpose.parties().forEach(party -> parties.add(party.name()));
        }
        repeats.endedBy(event).forEach(text -> beside(Row.NO_TIME, "|", "[" + text + "]"));
        eventRows.of(event).forEach(this::print);
    }

    private void print(Row row) {
        if (row instanceof Row.Heading heading) {
            line(heading.major() ? heading.text() : "  -- " + heading.text() + " --");
            headed = false;
        } else if (row instanceof Row.Arrow arrow) {
            beside(arrow.time(), arrow(arrow), arrow.detail());
        } else if (row instanceof Row.Note note) {
            beside(
                    note.time(),
                    "|",
                    "[" + note.party().map(party -> party + ": ").orElse("") + note.text() + "]");
        } else if (row instanceof Row.Finding finding) {
            finding.facts().forEach(fact -> line(" ".repeat(MARGIN) + "!! " + fact));
        } else if (row instanceof Row.Result result) {
            line((result.major() ? "" : "  ") + "=> " + result.text());
        }
    }

    private StringBuilder arrow(Row.Arrow arrow) {
        int from = column(arrow.route().from());
        int to = column(arrow.route().to());
        StringBuilder picture = lifelines();
        int left = Math.min(from, to);
        int span = Math.abs(to - from) - 1;
        String shaft =
                switch (arrow.look()) {
                    case UNEXPECTED -> "X";
                    case MISSING -> ".";
                    case PLAIN, ALLOWED, UNJUDGED -> "-";
                };
        String label = " " + Printable.ascii(arrow.label()) + " ";
        int spare = Math.max(2, span - label.length() - 1);
        String body = shaft.repeat(spare / 2) + label + shaft.repeat(spare - spare / 2);
        return picture.replace(left + 1, left + 1 + Math.max(0, span), to < from ? "<" + body : body + ">");
    }

    private int column(String party) {
        if (!parties.contains(party)) {
            parties.add(party);
            headed = false;
        }
        return parties.indexOf(party) * GAP;
    }

    private StringBuilder lifelines() {
        return new StringBuilder(String.join(" ".repeat(GAP - 1), Collections.nCopies(parties.size(), "|")));
    }

    private void beside(long time, CharSequence picture, String text) {
        if (!headed && !parties.isEmpty()) {
            line(" ".repeat(MARGIN)
                    + parties.stream()
                            .map(party -> String.format("%-" + (GAP - 1) + "s ", party))
                            .collect(Collectors.joining()));
            headed = true;
        }
        line(String.format(
                "%" + TIME + "s   %s  %s", time == Row.NO_TIME ? "" : Printable.seconds(time, 3), picture, text));
    }

    private void line(String text) {
        out.print(Printable.ascii(text));
    }
}
