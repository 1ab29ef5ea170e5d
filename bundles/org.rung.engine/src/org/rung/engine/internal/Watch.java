package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.rung.core.InputException;
import org.rung.engine.Bench;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Pause;
import org.rung.protocol.Direction;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.capture.CapturedMessage;
import org.rung.trace.capture.Dissector;

/** One trial on messages that Rung only sees. It learns which relation leads to which party, and keeps its events. */
final class Watch {
    /** The events that all watches may keep between them, though each may keep those of a short call. */
    private static final int SHARED_EVENTS = 20_000;

    private static final int OWN_EVENTS = 16;

    /** The wire that a relation stands for, and which of its ends is the near one. */
    private record Seat(Wire wire, String nearEnd) {
        Transfer oriented(CapturedMessage message) {
            Transfer seen = message.transfer();
            Direction direction = message.signal().from().equals(nearEnd) ? Direction.SENT : Direction.RECEIVED;
            return new Transfer(direction, seen.connection(), seen.octets(), seen.message(), seen.defects());
        }

        static Seat of(Wire wire, CapturedMessage message, Direction direction) {
            return new Seat(
                    wire,
                    direction == Direction.SENT
                            ? message.signal().from()
                            : message.signal().to());
        }
    }

    private final Script script;
    private final Cast cast;
    private final Narrator narrator;
    private final Trial trial;
    private final List<Event> events = new ArrayList<>();
    private final Map<String, Seat> seats = new HashMap<>(2);
    private boolean abridged;
    private Optional<String> loss = Optional.empty();
    private Optional<Deviation> gap = Optional.empty();

    /** {@code changed} is told of each event, at a moment when the watch must not be used. */
    Watch(Script script, Bench bench, IntSupplier watches, Consumer<Watch> changed) {
        this.script = script;
        cast = new Cast(script.vocabulary(), bench, false);
        narrator = new Narrator(script, bench.scheduler(), event -> {
            keep(event, Math.max(OWN_EVENTS, SHARED_EVENTS / Math.max(1, watches.getAsInt())));
            changed.accept(this);
        });
        trial = new Trial(script, cast, bench, narrator, (move, wire, transfer, timetable) -> weigh(move));
    }

    Trial trial() {
        return trial;
    }

    Cast cast() {
        return cast;
    }

    List<Event> events() {
        return events;
    }

    /** Says on which wire, and which way, a message went. */
    void seat(CapturedMessage message, Wire wire, Direction direction) {
        seats.put(message.relation(), Seat.of(wire, message, direction));
    }

    /** The moves that a message could be, whatever its contents. */
    List<Move> awaiting(CapturedMessage message) {
        return seatOf(message).map(seat -> awaiting(seat, message)).orElse(List.of());
    }

    /** The wire of a message; for a new relation, a free one on which it is awaited. */
    Optional<Wire> wireOf(CapturedMessage message) {
        return seatOf(message).map(Seat::wire);
    }

    /** Judges a message that has a wire. */
    void observe(CapturedMessage message) {
        Seat seat = seatOf(message).orElseThrow();
        seats.putIfAbsent(message.relation(), seat);
        Transfer transfer = seat.oriented(message);
        narrator.frame(message.signal().link(), message.frame(transfer.direction()));
        trial.observe(seat.wire(), transfer);
    }

    /** Whether a message may come next on a connection that the trial has not used yet. */
    boolean looksFurther() {
        return trial.moves().stream().filter(Move::isObservation).anyMatch(move -> {
            String name = script.connectionOf(move.scope())
                    .map(ConnectionDeclaration::getName)
                    .orElse("");
            return move.arrow().isFresh()
                    || cast.wires().size() > 1
                    || move.bindings().connectionNamed(name).isEmpty();
        });
    }

    boolean mayEnd() {
        return trial.moves().stream().anyMatch(move -> move.kind() == Move.Kind.END);
    }

    /** A message may have gone unseen, which could turn a pass into a fail or a fail into a pass. */
    void lose(String problem) {
        loss = loss.or(() -> Optional.of(problem));
    }

    /** Empty after a pass. */
    Optional<Deviation> deviation() {
        return loss.map(problem ->
                        Deviation.of(Verdict.INCONCLUSIVE, "the call was not seen whole: " + problem, Optional.empty()))
                .or(trial::deviation)
                .or(() -> gap);
    }

    private void keep(Event event, int room) {
        boolean decisive = event instanceof Event.JudgingEnded
                || event instanceof Event.MessageSeen seen && seen.role() == Event.Role.UNEXPECTED;
        if (decisive || !abridged && events.size() < room) {
            events.add(event);
        } else if (!abridged) {
            abridged = true;
            events.add(new Event.Notice(
                    event.time(),
                    Event.Topic.REMARK,
                    Optional.empty(),
                    "the messages from here on were judged, but not kept",
                    Optional.empty()));
        }
    }

    private void weigh(Move move) {
        if (!cast.watching()) {
            return;
        }
        if (move.step() instanceof Pause pause && pause.isSilence()) {
            script.reserve("A silence was judged on the call's own connections only");
            if (move.approach().unhurried()) {
                cannotShow("that the request before the silence was made", move);
            }
        } else if (move.isObservation()
                && Dissector.numbered(script.protocol(), 0).isPresent()) {
            // Only a bed knows the kinds of circuits that are there before any message.
            script.connectionOf(move.scope())
                    .map(ConnectionDeclaration::getKind)
                    .filter(kind -> !kind.equals(
                            script.protocol().connectionKinds().get(0).name()))
                    .ifPresent(kind -> cannotShow("that the connection is of the kind '" + kind + "'", move));
        }
    }

    private void cannotShow(String what, Move move) {
        gap = gap.or(() -> Optional.of(Deviation.of(
                Verdict.INCONCLUSIVE,
                "the traffic cannot show " + what,
                Optional.of(move.scope().locate(move.step())))));
    }

    private Optional<Seat> seatOf(CapturedMessage message) {
        Seat known = seats.get(message.relation());
        if (known != null) {
            return Optional.of(known);
        }
        return cast.wires().stream()
                .filter(wire -> seats.values().stream().noneMatch(seat -> seat.wire() == wire))
                .flatMap(wire -> Stream.of(Direction.values()).map(direction -> Seat.of(wire, message, direction)))
                .filter(seat -> !awaiting(seat, message).isEmpty())
                .findFirst();
    }

    private List<Move> awaiting(Seat seat, CapturedMessage message) {
        try {
            return trial.awaiting(seat.wire(), seat.oriented(message));
        } catch (InputException wrong) {
            // Judging the message will meet the same mistake in the suite, and make it the verdict.
            return trial.moves();
        }
    }
}
