package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rung.model.Arrow;
import org.rung.model.Pause;
import org.rung.model.RequestKind;
import org.rung.model.RequestStep;
import org.rung.model.Step;

/**
 * One thing that may happen next in one reading of a trial.
 *
 * @param step an arrow, request or pause; null at the end
 * @param approach how it was reached from the position
 * @param yieldsTo messages of the IUT that can no longer come once Rung has made this move
 * @param follower whether Rung prefers another move of its own to this one
 */
record Move(
        Kind kind,
        Step step,
        Scope scope,
        Bindings bindings,
        Approach approach,
        List<Move> yieldsTo,
        boolean follower,
        Sequel sequel) {
    enum Kind {
        OBSERVE,
        SEND,
        REQUEST,
        PAUSE,
        END
    }

    /** What is left once the move has been made. */
    @FunctionalInterface
    interface Sequel {
        Position at(long time, boolean afterRequest);
    }

    Arrow arrow() {
        return (Arrow) step;
    }

    boolean isObservation() {
        return kind == Kind.OBSERVE;
    }

    /** Whether the move, once made, shows something about the IUT. */
    boolean isEvidence() {
        return kind == Kind.OBSERVE
                || step instanceof Pause pause && pause.isSilence()
                || step instanceof RequestStep request
                        && request.getKind() == RequestKind.OBSERVATION
                        && !Requests.isWish(step);
    }

    /** Whether Rung would make this move by itself. */
    boolean isInitiative() {
        return kind != Kind.OBSERVE && !follower && !approach.voluntary();
    }

    Move withSequel(Sequel other) {
        return new Move(kind, step, scope, bindings, approach, yieldsTo, follower, other);
    }

    /** Moves that exclude each other, the preferred ones first. */
    static List<Move> choice(List<Move> preferred, List<Move> others) {
        if (preferred.isEmpty()) {
            return others;
        }
        List<Move> observations = preferred.stream().filter(Move::isObservation).toList();
        boolean decided = preferred.stream().anyMatch(Move::isInitiative);
        List<Move> all = new ArrayList<>(preferred);
        for (Move move : others) {
            List<Move> yieldsTo =
                    Stream.concat(observations.stream(), move.yieldsTo.stream()).toList();
            all.add(
                    move.isObservation()
                            ? move
                            : new Move(
                                    move.kind,
                                    move.step,
                                    move.scope,
                                    move.bindings,
                                    move.approach,
                                    yieldsTo,
                                    move.follower || decided,
                                    move.sequel));
        }
        return all;
    }
}
