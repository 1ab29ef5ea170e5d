package org.rung.trace.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rung.core.Durations;
import org.rung.core.InputException;
import org.rung.core.Printable;
import org.rung.trace.Event;
import org.rung.trace.Event.JudgingStarted;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/**
 * What a run did beside sending and receiving, as packet comments that people can read and that let the capture be judged
 * as the run was. A comment is a heading and lines of the form {@code name: value}.
 */
public final class RunNotes {
    private static final String MARK = "Rung: ";
    private static final String PURPOSE_STARTS = "purpose starts";
    private static final String TRIAL_STARTS = "trial starts";
    private static final String JUDGING_STARTS = "judging starts";
    private static final String REPLY = "reply to a request";
    private static final String JUDGING_ENDS = "judging ends";
    private static final String TRIAL_ENDS = "trial ends";
    private static final String PURPOSE_ENDS = "purpose ends";
    private static final String BEFORE = "before this packet";
    private static final String AFTER = "after this packet";
    private static final String PIXIT = "pixit.";

    /** {@code follows} tells whether the event came after its packet. */
    public record Note(Event event, boolean follows) {}

    private final Map<String, String> facts = new LinkedHashMap<>();

    private RunNotes() {}

    /** The comment for an event that is worth one; {@code packetTime} is on the event's clock. */
    public static Optional<String> write(Note note, long packetTime) {
        RunNotes notes = new RunNotes();
        return notes.describe(note.event()).map(heading -> {
            notes.facts.put(
                    note.follows() ? AFTER : BEFORE,
                    seconds(Math.abs(note.event().time() - packetTime)));
            StringBuilder text = new StringBuilder(MARK + heading);
            notes.facts.forEach(
                    (name, value) -> text.append(value.isEmpty() ? "" : "\n" + name + ": " + Printable.of(value)));
            return text.toString();
        });
    }

    public static boolean isWorthNoting(Event event) {
        return new RunNotes().describe(event).isPresent();
    }

    private Optional<String> describe(Event event) {
        if (event instanceof Event.PurposeStarted purpose) {
            facts.put("identifier", purpose.identifier());
            return Optional.of(PURPOSE_STARTS);
        }
        if (event instanceof Event.TrialStarted trial) {
            facts.put("label", trial.label());
            facts.put("under test", trial.underTest().orElse(""));
            return Optional.of(TRIAL_STARTS);
        }
        if (event instanceof JudgingStarted judging) {
            facts.put("patience", seconds(judging.patience().toNanos()));
            facts.put("settle", seconds(judging.settle().toNanos()));
            new TreeMap<>(judging.pixit()).forEach((name, value) -> facts.put(PIXIT + name, value));
            return Optional.of(JUDGING_STARTS);
        }
        if (event instanceof Event.Replied reply) {
            facts.put("party", reply.party());
            facts.put("request", reply.request());
            facts.put("connection", reply.connection().map(String::valueOf).orElse(""));
            facts.put("result", reply.result());
            facts.put("reason", reply.reason());
            return Optional.of(REPLY);
        }
        if (event instanceof Event.TrialFinished trial) {
            facts.put("verdict", trial.verdict().toString());
            return Optional.of(TRIAL_ENDS);
        }
        if (event instanceof Event.PurposeFinished purpose) {
            facts.put("verdict", purpose.outcome().verdict().toString());
            return Optional.of(PURPOSE_ENDS);
        }
        return event instanceof Event.JudgingEnded ? Optional.of(JUDGING_ENDS) : Optional.empty();
    }

    /** Empty for any other comment, and for one of Rung's that has been spoilt. */
    public static Optional<Note> read(String comment, long packetTime) {
        if (!comment.startsWith(MARK)) {
            return Optional.empty();
        }
        RunNotes notes = new RunNotes();
        comment.lines()
                .skip(1)
                .map(line -> line.split(": ", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> notes.facts.put(parts[0], parts[1]));
        boolean follows = notes.facts.containsKey(AFTER);
        try {
            long time = packetTime
                    + (follows ? notes.duration(AFTER) : notes.duration(BEFORE).negated()).toNanos();
            String heading = comment.lines().findFirst().orElseThrow().substring(MARK.length());
            return Optional.ofNullable(notes.event(heading, time)).map(event -> new Note(event, follows));
        } catch (InputException | IllegalArgumentException spoilt) {
            return Optional.empty();
        }
    }

    private Event event(String heading, long time) {
        return switch (heading) {
            case PURPOSE_STARTS -> new Event.PurposeStarted(time, fact("identifier"), "", List.of());
            case TRIAL_STARTS ->
                new Event.TrialStarted(time, fact("label"), Optional.ofNullable(facts.get("under test")));
            case JUDGING_STARTS -> new JudgingStarted(time, pixit(), duration("patience"), duration("settle"));
            case REPLY ->
                new Event.Replied(
                        time,
                        fact("party"),
                        fact("request"),
                        Optional.ofNullable(facts.get("connection")).map(Long::valueOf),
                        fact("result"),
                        fact("reason"));
            case JUDGING_ENDS -> new Event.JudgingEnded(time);
            case TRIAL_ENDS -> new Event.TrialFinished(time, verdict());
            case PURPOSE_ENDS -> new Event.PurposeFinished(time, Outcome.skipped("", "", verdict(), ""));
            default -> null;
        };
    }

    private Map<String, String> pixit() {
        return facts.keySet().stream()
                .filter(name -> name.startsWith(PIXIT))
                .collect(Collectors.toMap(name -> name.substring(PIXIT.length()), facts::get));
    }

    private Verdict verdict() {
        return Verdict.valueOf(fact("verdict").toUpperCase(Locale.ROOT));
    }

    private Duration duration(String name) {
        return Durations.parse(fact(name));
    }

    private String fact(String name) {
        return facts.getOrDefault(name, "");
    }

    private static String seconds(long nanos) {
        return Printable.seconds(nanos, 9).replaceFirst("\\.?0*$", "") + " s";
    }
}
