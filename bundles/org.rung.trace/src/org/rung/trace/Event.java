package org.rung.trace;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.core.SourceLocation;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;

/**
 * Something that happened in a run. Ladders, captures, the terminal and reports all read this one stream. Each purpose
 * gives {@link PurposeStarted}, then its trials, then {@link PurposeFinished}; one that is not run gives only the last.
 */
public sealed interface Event {
    /** Nanoseconds since the run began, on the run's clock. */
    long time();

    record Party(String name, String title) {}

    record PurposeStarted(long time, String identifier, String title, List<Party> parties) implements Event {}

    /**
     * One play of a purpose: a direction, a case or a variant.
     *
     * @param label what sets it apart; empty if it is the only one
     * @param underTest the party that the implementation under test plays; empty if Rung only watches
     */
    record TrialStarted(long time, String label, Optional<String> underTest) implements Event {}

    /** {@code source} is the arrow of the purpose that the message matched, if it did. */
    record MessageSeen(
            long time,
            String from,
            String to,
            Protocol protocol,
            Transfer transfer,
            Role role,
            Optional<SourceLocation> source)
            implements Event {}

    /** How the engine took a message. */
    enum Role {
        EXPECTED,
        /** An extra message that the suite declares harmless. */
        ALLOWED,
        UNEXPECTED,
        /** Outside the judged behaviour: clearing up, or a capture that is only being shown. */
        UNJUDGED
    }

    /** The latest message from one party to another has now been seen {@code count} times in a row, as fill is. */
    record Repeated(long time, String from, String to, long count) implements Event {}

    /** {@code link} names the link in the bed. */
    record FrameSeen(long time, String link, Frame frame) implements Event {}

    /** {@code party} is the lifeline that the notice belongs to, if it belongs to one. */
    record Notice(long time, Topic topic, Optional<String> party, String text, Optional<SourceLocation> source)
            implements Event {}

    enum Topic {
        /** A request to the upper tester, or its answer. */
        REQUEST,
        /** The start of the preamble, the test body, a check or the postamble. */
        PHASE,
        STATE,
        TIMER,
        /** A link came up or went down, or has an alarm. */
        LINK,
        REMARK
    }

    /**
     * The links are up and the trial's first step begins.
     *
     * @param pixit the values that the user gave, as the language writes them
     */
    record JudgingStarted(long time, Map<String, String> pixit, Duration patience, Duration settle) implements Event {}

    /**
     * The upper tester has replied, or a party that Rung plays has acted.
     *
     * @param request the name of the condition, action or observation
     * @param connection the number of the connection that the request named
     * @param result "done", "denied", "declined" or "failed"
     */
    record Replied(long time, String party, String request, Optional<Long> connection, String result, String reason)
            implements Event {}

    /** What follows in this trial is clearing up. */
    record JudgingEnded(long time) implements Event {}

    record Deviated(long time, Deviation deviation) implements Event {}

    record TrialFinished(long time, Verdict verdict) implements Event {}

    record PurposeFinished(long time, Outcome outcome) implements Event {}
}
