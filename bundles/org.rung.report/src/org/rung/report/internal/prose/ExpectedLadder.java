package org.rung.report.internal.prose;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Party;
import org.rung.report.internal.prose.Act.Nest;
import org.rung.report.internal.prose.Act.Shape;
import org.rung.trace.Event;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;

/** Draws what a purpose expects. */
final class ExpectedLadder {
    private final Ladder ladder = new Ladder();
    private final boolean severalConnections;
    private final int longestDetail;

    private ExpectedLadder(Script script, int longestDetail) {
        this.longestDetail = longestDetail;
        severalConnections = script.transmissions().stream()
                        .map(Act.Transmission::connection)
                        .distinct()
                        .count()
                > 1;
    }

    static Ladder of(Script script, int longestDetail) {
        ExpectedLadder drawing = new ExpectedLadder(script, longestDetail);
        Set<Party> active = new HashSet<>();
        script.transmissions().forEach(message -> active.addAll(List.of(message.from(), message.to())));
        script.parties().stream()
                .filter(party -> active.isEmpty() || active.contains(party))
                .forEach(party -> drawing.ladder.addLifeline(
                        new Event.Party(party.getName(), Objects.requireNonNullElse(party.getTitle(), ""))));
        script.acts().forEach(drawing::draw);
        return drawing.ladder;
    }

    private void draw(Act act) {
        if (act instanceof Nest nest) {
            frame(nest);
        } else if (act instanceof Act.Transmission message) {
            arrow(message);
        } else if (act instanceof Act.Demand demand) {

            ladder.add(new Row.Note(
                    Row.NO_TIME,
                    Event.Topic.REQUEST,
                    Optional.of(demand.party().getName()),
                    demand.order(),
                    Optional.of(demand.source())));
        } else if (act instanceof Act.States states) {
            note(
                    Event.Topic.STATE,
                    (states.given() ? "starts in " : "enters ") + Names.list(states.names(), "and"),
                    Optional.of(states.source()));
        } else if (act instanceof Act.Delay delay) {
            note(
                    Event.Topic.TIMER,
                    (delay.silence() ? "no message for " : "wait for ") + delay.duration(),
                    Optional.empty());
        } else if (act instanceof Act.Timer timer) {
            note(
                    Event.Topic.TIMER,
                    "timer " + timer.name() + (timer.expiry() ? " expires" : " starts"),
                    Optional.empty());
        } else if (act instanceof Act.Aside aside) {
            note(Event.Topic.REMARK, aside.text(), Optional.empty());
        } else if (act instanceof Act.Tolerance tolerance) {
            note(Event.Topic.REMARK, tolerance.message() + " is allowed: " + tolerance.reason(), Optional.empty());
        }
    }

    private void arrow(Act.Transmission message) {
        String connection = severalConnections
                ? message.connection().map(ConnectionDeclaration::getName).orElse("")
                : "";
        String contents = message.contents().stream().map(Act.Content::brief).collect(Collectors.joining("\n"));
        if (contents.length() > longestDetail) {
            contents = contents.replaceAll("(:| as in ).*", "").replace("\n", ", ");
        }
        ladder.add(Row.Arrow.planned(
                new Row.Route(message.from().getName(), message.to().getName(), connection),
                (message.invalid() ? "invalid " : "") + message.name(),
                English.join("\n", contents, English.capital(message.timing())),
                Optional.of(message.source())));
    }

    private void note(Event.Topic topic, String text, Optional<SourceLocation> source) {
        ladder.add(new Row.Note(Row.NO_TIME, topic, Optional.empty(), text, source));
    }

    private void frame(Nest nest) {
        if (nest.acts().isEmpty()
                || EnumSet.of(Shape.WHEN, Shape.THEN, Shape.IN_ORDER).contains(nest.shape())) {
            nest.acts().forEach(this::draw);
            return;
        }
        List<Act.Branch> branches = nest.shape() == Shape.ANY_ORDER
                ? nest.acts().stream()
                        .map(act -> new Act.Branch("", List.of(act)))
                        .toList()
                : nest.branches();
        for (int i = 0; i < branches.size(); i++) {
            ladder.add(new Row.Border(
                    i == 0 ? Row.Edge.OPEN : Row.Edge.DIVIDE,
                    caption(nest.shape(), i == 0, branches.get(i).label())));
            branches.get(i).acts().forEach(this::draw);
        }
        ladder.add(new Row.Border(Row.Edge.CLOSE, ""));
    }

    private static String caption(Shape shape, boolean first, String label) {
        return switch (shape) {
            case EITHER -> English.join(", ", first ? "either" : "or", label);
            case ANY_ORDER -> first ? "in any order" : "and";
            case REPEAT -> "repeat " + label;
            case CASES, IF -> label;
            case OPTIONAL, PREAMBLE, POSTAMBLE, WHEN, THEN, IN_ORDER ->
                shape.name().toLowerCase(Locale.ROOT);
        };
    }
}
