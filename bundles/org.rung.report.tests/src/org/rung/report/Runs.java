package org.rung.report;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Frame;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Small runs for tests. */
public final class Runs {
    public static final String AWKWARD = "=1+1 <b> & \"å\" 'Жук'";
    public static final Octets RLC = Octets.parse("05 00 10 00");

    private Runs() {}

    public static RunDescription describe(Path suite, RunDescription.Method method) {
        return new RunDescription(
                "Basic",
                "Basic call",
                method,
                "the bench",
                List.of(),
                Instant.parse("2026-01-02T03:04:05Z"),
                List.of(suite),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(new RunDescription.InputValue("number", "A number", "\"81\"", false, "unverified: a guess")));
    }

    public static List<Event> purpose(String identifier, Verdict verdict) {
        return purpose(identifier, verdict, Protocols.named("isup"), RLC);
    }

    public static List<Event> purpose(String identifier, Verdict verdict, Protocol protocol, Octets message) {
        if (!verdict.wasRun()) {
            return List.of(new Event.PurposeFinished(0, Outcome.skipped(identifier, "", verdict, "for a reason")));
        }
        Transfer transfer = Transfer.decode(protocol, Direction.RECEIVED, message, any -> new Connection(5, "CIC 5"));
        Optional<SourceLocation> source = Optional.of(new SourceLocation(Path.of("basic.rung"), 7, 3));
        List<Deviation> deviations =
                verdict == Verdict.PASS ? List.of() : List.of(Deviation.of(verdict, "no ANM came", source));
        List<Event> events = new ArrayList<>(List.of(
                new Event.PurposeStarted(
                        0,
                        identifier,
                        AWKWARD,
                        List.of(new Event.Party("A", "Network A"), new Event.Party("B", "Network B"))),
                new Event.TrialStarted(0, "", Optional.of("A")),
                new Event.FrameSeen(
                        5,
                        "main",
                        new Frame(
                                Frame.Layer.MTP3,
                                Direction.RECEIVED,
                                Octets.parse("85 01 80 00 50").concat(message))),
                new Event.MessageSeen(5, "A", "B", protocol, transfer, Event.Role.EXPECTED, source),
                new Event.Notice(6, Event.Topic.REMARK, Optional.empty(), AWKWARD, Optional.empty())));
        deviations.forEach(deviation -> events.add(new Event.Deviated(7, deviation)));
        events.add(new Event.TrialFinished(8, verdict));
        String reason = deviations.isEmpty() ? "" : "no ANM came";
        events.add(new Event.PurposeFinished(
                9,
                new Outcome(
                        identifier,
                        AWKWARD,
                        verdict,
                        reason,
                        deviations,
                        List.of("state not checked"),
                        Duration.ofMillis(1500))));
        return events;
    }
}
