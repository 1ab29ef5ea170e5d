package org.rung.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.rung.model.Repeat;

/**
 * What lies between a position and one of its moves.
 *
 * @param voluntary whether the move starts an optional step or an extra repetition
 * @param unhurried whether it follows an action of a person whom Rung only watches
 * @param interleaved whether it is in a branch of {@code any order}
 * @param entered the loops that have begun a round on the way, so that an empty round is not begun twice
 */
record Approach(
        long previous,
        boolean afterRequest,
        boolean voluntary,
        boolean unhurried,
        boolean interleaved,
        List<Note> notes,
        List<Repeat> entered) {
    static Approach from(Position position) {
        return new Approach(position.previous(), position.afterRequest(), false, false, false, List.of(), List.of());
    }

    Approach into(Position branch) {
        return new Approach(branch.previous(), branch.afterRequest(), voluntary, unhurried, true, notes, entered);
    }

    Approach voluntarily() {
        return new Approach(previous, afterRequest, true, unhurried, interleaved, notes, entered);
    }

    Approach unhurriedly() {
        return new Approach(previous, afterRequest, voluntary, true, interleaved, notes, entered);
    }

    Approach noting(Note note) {
        return new Approach(
                previous,
                afterRequest,
                voluntary,
                unhurried,
                interleaved,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                entered);
    }

    Approach entering(Repeat loop) {
        return new Approach(
                previous,
                afterRequest,
                true,
                unhurried,
                interleaved,
                notes,
                Stream.concat(entered.stream(), Stream.of(loop)).toList());
    }
}
