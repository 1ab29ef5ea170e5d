package org.rung.report.internal.tsstp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.rung.model.Purpose;
import org.rung.model.query.PurposeEntry;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.prose.Narrative;
import org.rung.trace.Event;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;

/** A purpose in the form of an interconnect guide: its particulars, its message sequence and its description. */
record SequenceForm(Composer out) {
    private static final String RIGHTWARDS = "\u2500\u2500\u25BA";
    private static final String LEFTWARDS = "\u25C4\u2500\u2500";

    void write(PurposeEntry entry, Narrative narrative) {
        Purpose purpose = entry.purpose();
        List<String> conditions = narrative.preconditions();
        List<Block.Row> rows = new ArrayList<>(List.of(out.field("Test number", entry.identifier())));
        BiConsumer<String, String> field = (name, value) -> {
            if (value != null) {
                rows.add(out.field(name, value));
            }
        };
        field.accept("Reference", purpose.getReference());
        field.accept("Configuration", purpose.getConfiguration());
        field.accept("Title", purpose.getTitle());
        field.accept("Priority", purpose.getPriority());
        field.accept("Purpose", purpose.getObjective() == null ? purpose.getProse() : purpose.getObjective());
        if (!purpose.getSteps().isEmpty()) {
            field.accept("Pre-test conditions", conditions.isEmpty() ? "None." : String.join("\n", conditions));
        }
        out.form(rows);
        Ladder ladder = narrative.sequence();
        if (!ladder.rows().isEmpty()) {
            out.led(Style.LEAD_IN, "Expected message sequence:", "");
            sequence(ladder, conditions.size());
            description(narrative.description());
        } else if (!purpose.getDescription().isEmpty()) {
            description(purpose.getDescription());
        }
        if (!purpose.getDescription().isEmpty()) {
            narrative.repetitions().forEach(text -> out.labelled(Style.NO, "NOTE:", text));
        }
    }

    private void description(List<String> steps) {
        out.led(Style.LEAD_IN, "Test description:", "");
        for (int i = 0; i < steps.size(); i++) {
            out.labelled(Style.B1, (i + 1) + ")", steps.get(i));
        }
    }

    /** The ladder begins with the pre-test conditions, which the form has given already. */
    private void sequence(Ladder ladder, int conditions) {
        List<Event.Party> parties = ladder.lifelines();
        boolean pair = parties.size() == 2;
        List<Block.Row> rows = new ArrayList<>();
        Deque<String> frames = new ArrayDeque<>();
        List<Row> steps = ladder.rows()
                .subList(
                        conditions < ladder.rows().size() ? conditions : 0,
                        ladder.rows().size());
        for (int i = 0; i < steps.size(); i++) {
            if (isLoneOption(steps, i)) {
                rows.add(arrow((Row.Arrow) steps.get(i + 1), parties, "Optional message"));
                i += 2;
            } else if (steps.get(i) instanceof Row.Arrow arrow) {
                rows.add(arrow(arrow, parties, ""));
            } else if (steps.get(i) instanceof Row.Border border) {
                rows.add(Block.Row.led(Span.strong(border(border, frames))));
            } else if (steps.get(i) instanceof Row.Note note) {
                rows.add(Block.Row.of(note.party()
                        .map(name -> title(name, parties) + ": " + note.text())
                        .orElse(English.capital(note.text()))));
            }
        }
        out.table(
                pair
                        ? List.of(
                                Column.centred(title(parties.get(0)), 4),
                                Column.centred("", 2),
                                Column.centred(title(parties.get(1)), 4),
                                Column.of("Contents and remarks", 10))
                        : List.of(
                                Column.centred("From", 3),
                                Column.centred("Message", 4),
                                Column.centred("To", 3),
                                Column.of("Contents and remarks", 8)),
                rows);
    }

    private static boolean isLoneOption(List<Row> steps, int index) {
        return steps.get(index).equals(new Row.Border(Row.Edge.OPEN, "optional"))
                && steps.get(index + 1) instanceof Row.Arrow
                && steps.get(index + 2) instanceof Row.Border border
                && border.edge() == Row.Edge.CLOSE;
    }

    private static String border(Row.Border border, Deque<String> frames) {
        return switch (border.edge()) {
            case OPEN -> {
                frames.push(border.text());
                yield English.capital(border.text()) + ":";
            }
            case DIVIDE -> English.capital(border.text()) + ":";
            case CLOSE -> "End of " + frameName(frames.pop());
        };
    }

    private static String frameName(String caption) {
        return switch (caption.split("[ ,]")[0]) {
            case "either" -> "the alternatives";
            case "case" -> "the cases";
            case "repeat" -> "the repetition";
            case "in" -> "the free order";
            case "if" -> "the condition";
            case "optional" -> "the optional part";
            default -> "the " + caption;
        };
    }

    private static Block.Row arrow(Row.Arrow arrow, List<Event.Party> parties, String remark) {
        Row.Route route = arrow.route();
        String detail = English.join("\n", remark, arrow.detail());
        if (parties.size() != 2) {
            return Block.Row.of(title(route.from(), parties), arrow.label(), title(route.to(), parties), detail);
        }
        return route.from().equals(parties.get(0).name())
                ? Block.Row.of(arrow.label(), RIGHTWARDS, "", detail)
                : Block.Row.of("", LEFTWARDS, arrow.label(), detail);
    }

    private static String title(String name, List<Event.Party> parties) {
        return parties.stream()
                .filter(party -> party.name().equals(name))
                .findFirst()
                .map(SequenceForm::title)
                .orElse(name);
    }

    private static String title(Event.Party party) {
        return party.title().isEmpty() ? party.name() : party.title();
    }
}
