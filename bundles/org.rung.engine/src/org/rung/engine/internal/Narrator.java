package org.rung.engine.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rung.core.SourceLocation;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.model.Party;
import org.rung.model.query.Locations;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Event.Topic;
import org.rung.trace.Frame;
import org.rung.trace.Verdict;

/** Turns what happens in a trial into events. */
final class Narrator {
    private final Script script;
    private final Scheduler clock;
    private final Consumer<Event> events;
    private final Set<Note> told = Collections.newSetFromMap(new IdentityHashMap<>());
    private Phase phase = Phase.BODY;
    private boolean evidence;
    private Optional<Note> unobserved = Optional.empty();

    Narrator(Script script, Scheduler clock, Consumer<Event> events) {
        this.script = script;
        this.clock = clock;
        this.events = events;
    }

    Phase phase() {
        return phase;
    }

    /** The first thing that the purpose demanded and that could not be observed. */
    Optional<Note> unobserved() {
        return unobserved;
    }

    /** Whether the test body or a final check has shown anything about the IUT. */
    boolean hasEvidence() {
        return evidence;
    }

    /** Tells what lay on the way to a move that is now made. */
    void approach(Move move) {
        for (Note note : move.approach().notes()) {
            if (told.add(note)) {
                tell(note);
            }
        }
        evidence |= move.scope().phase().onDeviation() == Verdict.FAIL && move.isEvidence();
        if (move.kind() != Move.Kind.END && move.scope().phase() != phase) {
            phase = move.scope().phase();
            notice(Topic.PHASE, Optional.empty(), phase.title(), Optional.empty());
        }
    }

    private void tell(Note note) {
        if (note.weight() == Note.Weight.RESERVATION) {
            script.reserve(note.text());
        } else if (note.weight() == Note.Weight.UNOBSERVED && unobserved.isEmpty()) {
            unobserved = Optional.of(note);
        }
        notice(note.topic(), note.party(), note.text(), Optional.of(Locations.of(note.source())));
    }

    void notice(Topic topic, Optional<Party> party, String text, Optional<SourceLocation> source) {
        events.accept(new Event.Notice(clock.now(), topic, party.map(Party::getName), text, source));
    }

    void message(long time, Wire wire, Transfer transfer, Event.Role role, Optional<SourceLocation> source) {
        Direction direction = transfer.direction();
        events.accept(new Event.MessageSeen(
                time,
                wire.sender(direction).getName(),
                wire.receiver(direction).getName(),
                script.protocol(),
                transfer,
                role,
                source));
    }

    void repeated(Wire wire, Direction direction, long count) {
        events.accept(new Event.Repeated(
                clock.now(),
                wire.sender(direction).getName(),
                wire.receiver(direction).getName(),
                count));
    }

    void frame(String link, Frame frame) {
        events.accept(new Event.FrameSeen(clock.now(), link, frame));
    }

    void replied(Request request, Party party, UpperTester.Reply reply) {
        events.accept(new Event.Replied(
                clock.now(),
                party.getName(),
                request.name(),
                request.connection().map(Connection::number),
                reply.result().name().toLowerCase(Locale.ROOT),
                reply.reason()));
    }

    void judgingEnded() {
        events.accept(new Event.JudgingEnded(clock.now()));
    }

    void deviated(Deviation deviation) {
        events.accept(new Event.Deviated(clock.now(), deviation));
    }
}
