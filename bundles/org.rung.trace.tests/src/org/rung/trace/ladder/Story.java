package org.rung.trace.ladder;

import java.nio.file.Path;
import java.time.Duration;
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
import org.rung.trace.Event.Role;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The events of a purpose that fails on a wrong cause. */
final class Story {
    static final String HOSTILE = "<script>&\u001b[2J\u202e";
    static final SourceLocation SOURCE = new SourceLocation(Path.of("basic.rung"), 12, 5);
    static final Deviation WRONG_CAUSE = new Deviation(
            Verdict.FAIL,
            "REL from B has the wrong cause",
            List.of(new Deviation.Expected("B", "A", "REL", "{ cause.value = 16 }", SOURCE)),
            Optional.of("B -> A REL"),
            List.of(new Deviation.Difference("cause.value", "16", "31")),
            Optional.of(SOURCE));

    private static final long START = 60_000_000_000L;

    private Story() {}

    static Event message(long millis, String from, String to, String octets, Role role) {
        Protocol isup = Protocols.named("isup");
        Transfer transfer =
                Transfer.decode(isup, Direction.SENT, Octets.parse(octets), message -> new Connection(1, "CIC 1"));
        return new Event.MessageSeen(START + millis * 1_000_000, from, to, isup, transfer, role, Optional.empty());
    }

    static List<Event> events() {
        long end = START + 1_500_000_000L;
        return List.of(
                new Event.PurposeStarted(
                        START,
                        "BC_01",
                        "Clearing",
                        List.of(new Event.Party("A", "Network A"), new Event.Party("B", HOSTILE))),
                new Event.TrialStarted(START, "", Optional.of("B")),
                new Event.Notice(START, Event.Topic.REQUEST, Optional.of("B"), HOSTILE, Optional.empty()),
                message(2, "A", "B", "01 00 13", Role.EXPECTED),
                new Event.Repeated(START, "A", "B", 2),
                new Event.Repeated(START, "A", "B", 3),
                message(1500, "B", "A", "01 00 0c 02 00 02 80 9f", Role.UNEXPECTED),
                new Event.Deviated(end, WRONG_CAUSE),
                new Event.TrialFinished(end, Verdict.FAIL),
                new Event.PurposeFinished(
                        end,
                        new Outcome(
                                "BC_01",
                                "Clearing",
                                Verdict.FAIL,
                                WRONG_CAUSE.headline(),
                                List.of(WRONG_CAUSE),
                                List.of(),
                                Duration.ZERO)));
    }
}
