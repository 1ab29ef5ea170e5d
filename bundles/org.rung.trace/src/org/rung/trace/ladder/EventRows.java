package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.ladder.Row.Look;

/** Turns a stream of events into rows, for every kind of ladder. */
final class EventRows {
    private long origin;
    private String trial = "";

    List<Row> of(Event event) {
        if (event instanceof Event.PurposeStarted purpose) {
            origin = event.time();
            return List.of(new Row.Heading((purpose.identifier() + "  " + purpose.title()).strip(), true));
        }
        long time = event.time() - origin;
        if (event instanceof Event.MessageSeen seen) {
            return List.of(arrow(time, seen));
        }
        if (event instanceof Event.Notice notice) {
            return List.of(new Row.Note(time, notice.topic(), notice.party(), notice.text(), notice.source()));
        }
        if (event instanceof Event.Deviated deviated) {
            return failure(time, deviated.deviation());
        }
        if (event instanceof Event.TrialStarted started) {
            trial = started.label();
            return heading(started);
        }
        if (event instanceof Event.TrialFinished finished && !trial.isEmpty()) {
            return List.of(new Row.Result(time, finished.verdict(), finished.verdict() + ": " + trial, false));
        }
        return event instanceof Event.PurposeFinished finished ? result(time, finished.outcome()) : List.of();
    }

    private static List<Row> heading(Event.TrialStarted trial) {
        String text = trial.underTest()
                .map(party -> party + " under test")
                .filter(role -> !trial.label().contains(role))
                .map(role -> trial.label().isEmpty() ? role : trial.label() + "; " + role)
                .orElse(trial.label());
        return text.isEmpty() ? List.of() : List.of(new Row.Heading(text, false));
    }

    private static Row arrow(long time, Event.MessageSeen seen) {
        Transfer transfer = seen.transfer();
        List<String> detail = new ArrayList<>(FieldTree.keyValues(seen.protocol(), transfer.message()));
        detail.addAll(transfer.defects());
        Look look =
                switch (seen.role()) {
                    case EXPECTED -> Look.PLAIN;
                    case ALLOWED -> Look.ALLOWED;
                    case UNEXPECTED -> Look.UNEXPECTED;
                    case UNJUDGED -> Look.UNJUDGED;
                };
        return new Row.Arrow(
                time,
                new Row.Route(seen.from(), seen.to(), transfer.connection().label()),
                transfer.message().type(),
                String.join(", ", detail),
                look,
                1,
                Optional.of(new Row.Content(
                        seen.protocol(),
                        transfer.octets(),
                        transfer.defects(),
                        Optional.of(transfer.message()).filter(message -> look != Look.UNJUDGED))),
                seen.source());
    }

    private static List<Row> failure(long time, Deviation deviation) {
        List<Row> rows = new ArrayList<>();
        for (Deviation.Expected expected : deviation.expected()) {
            rows.add(new Row.Arrow(
                    Row.NO_TIME,
                    new Row.Route(expected.from(), expected.to(), ""),
                    expected.message(),
                    expected.detail(),
                    Look.MISSING,
                    1,
                    Optional.empty(),
                    Optional.ofNullable(expected.source())));
        }
        rows.add(new Row.Finding(time, deviation));
        return rows;
    }

    private static List<Row> result(long time, Outcome outcome) {
        List<Row> rows = new ArrayList<>();
        for (String reservation : outcome.reservations()) {
            rows.add(new Row.Note(
                    Row.NO_TIME,
                    Event.Topic.REMARK,
                    Optional.empty(),
                    "reservation: " + reservation,
                    Optional.empty()));
        }
        String reason =
                outcome.reason().isEmpty() || outcome.decisive().isPresent() ? "" : " (" + outcome.reason() + ")";
        rows.add(new Row.Result(
                outcome.verdict().wasRun() ? time : Row.NO_TIME,
                outcome.verdict(),
                outcome.identifier() + ": " + outcome.verdict() + reason,
                true));
        return rows;
    }
}
