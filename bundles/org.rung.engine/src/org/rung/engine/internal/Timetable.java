package org.rung.engine.internal;

import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Durations;
import org.rung.core.InputException;
import org.rung.engine.Bench;
import org.rung.model.Pause;
import org.rung.model.Timing;

/** When moves are due, and when it is too early or too late for a message. */
final class Timetable {
    static final long NEVER = Long.MAX_VALUE;

    /** The window of an arrow, as times on the run's clock; {@code closes} is {@link #NEVER} if the arrow sets no end. */
    record Window(long start, long opens, long closes) {}

    private final Script script;
    private final long patience;
    private final long settle;
    private boolean awaitingReply;
    private long lastReply;
    private long lastMove;

    Timetable(Script script, Bench bench) {
        this.script = script;
        patience = bench.patience().toNanos();
        settle = bench.settle().toNanos();
        lastMove = bench.scheduler().now();
    }

    void moved(long now) {
        lastMove = now;
    }

    void requested() {
        awaitingReply = true;
    }

    void replied(long now) {
        awaitingReply = false;
        lastReply = now;
    }

    boolean isAwaitingReply() {
        return awaitingReply;
    }

    /** The times that all windows of an arrow have in common. */
    Window window(Move move) {
        Window common = new Window(0, 0, NEVER);
        for (Timing timing = move.arrow().getTiming(); timing != null; timing = timing.getAlso()) {
            Window own = window(move, timing);
            common = new Window(
                    own.start(), Math.max(common.opens(), own.opens()), Math.min(common.closes(), own.closes()));
        }
        return common;
    }

    Window window(Move move, Timing timing) {
        long start = timing.getSince() == null ? start(move) : labelled(move, timing);
        Evaluation evaluation = evaluation(move);
        return new Window(
                start,
                timing.getEarliest() == null ? 0 : plus(start, evaluation.nanos(timing.getEarliest())),
                timing.getLatest() == null ? NEVER : plus(start, evaluation.nanos(timing.getLatest())));
    }

    /** The last moment for a message: the end of its window, or else of Rung's patience. */
    long deadline(Move observation) {
        if (hasEnd(observation)) {
            return window(observation).closes();
        }
        if (awaitingReply || observation.approach().unhurried()) {
            return NEVER;
        }
        return plus(Math.max(window(observation).opens(), Math.max(lastMove, lastReply)), patience);
    }

    /** When Rung makes a move of its own. */
    long due(Move move) {
        long due =
                switch (move.kind()) {
                    case SEND -> Math.max(start(move), window(move).opens());
                    case PAUSE -> plus(start(move), evaluation(move).nanos(((Pause) move.step()).getDuration()));
                    case REQUEST -> awaitingReply ? NEVER : start(move);
                    case END -> awaitingReply ? NEVER : plus(start(move), settle);
                    case OBSERVE -> NEVER;
                };
        for (Move observation : move.yieldsTo()) {
            Window window = window(observation);
            due = Math.max(
                    due,
                    hasEnd(observation) ? window.closes() : plus(Math.max(start(observation), window.opens()), settle));
        }
        return due;
    }

    /** "within 10 s", "between 20 s and 30 s". */
    String describe(Move observation) {
        Timing timing = observation.arrow().getTiming();
        if (timing == null) {
            return "within " + text(patience);
        }
        return Stream.iterate(timing, Objects::nonNull, Timing::getAlso)
                .map(each -> describe(observation, each))
                .collect(Collectors.joining(" and "));
    }

    String describe(Move observation, Timing timing) {
        Evaluation evaluation = evaluation(observation);
        String since = timing.getSince() == null ? "" : " since " + timing.getSince();
        if (timing.getLatest() == null) {
            return "after " + text(evaluation.nanos(timing.getEarliest())) + since;
        }
        String latest = text(evaluation.nanos(timing.getLatest())) + since;
        return timing.getEarliest() == null
                ? "within " + latest
                : "between " + text(evaluation.nanos(timing.getEarliest())) + " and " + latest;
    }

    static String text(long nanos) {
        return Durations.format(Duration.ofNanos(nanos));
    }

    private static boolean hasEnd(Move observation) {
        Timing timing = observation.arrow().getTiming();
        while (timing != null && timing.getLatest() == null) {
            timing = timing.getAlso();
        }
        return timing != null;
    }

    /** When the step before a move was complete. */
    private long start(Move move) {
        if (!move.approach().afterRequest()) {
            return move.approach().previous();
        }
        return awaitingReply ? NEVER : Math.max(lastReply, move.approach().previous());
    }

    private static long labelled(Move move, Timing timing) {
        Long time = move.bindings().labels().get(timing.getSince());
        if (time == null) {
            throw new InputException(
                    move.scope().locate(timing), "no arrow labelled '" + timing.getSince() + "' has happened");
        }
        return time;
    }

    private Evaluation evaluation(Move move) {
        return new Evaluation(script, move.scope(), move.bindings());
    }

    private static long plus(long time, long nanos) {
        return time == NEVER || nanos > NEVER - time ? NEVER : time + nanos;
    }
}
