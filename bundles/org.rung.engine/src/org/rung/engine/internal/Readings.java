package org.rung.engine.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.model.Allowance;
import org.rung.model.Purpose;
import org.rung.model.query.Locations;
import org.rung.trace.Event;

/** Every way in which the purpose can explain the messages so far, as the moves that may come next. */
final class Readings {
    private static final int MOST_READINGS = 2_000;

    /** One explanation: where it has got to, and what it has bound. */
    record Reading(Position position, Bindings bindings) {}

    private final Script script;
    private final Cast cast;
    private final Variation variation;
    private final Scope outermost;
    private List<Move> moves;

    Readings(Script script, Cast cast, Purpose purpose, Variation variation, long now) {
        this.script = script;
        this.cast = cast;
        this.variation = variation;
        Scope scope = new Scope(Map.of(), Optional.empty(), Optional.empty(), Phase.BODY, List.of(), purpose);
        for (Allowance allowance : script.vocabulary().all(Allowance.class)) {
            scope = scope.allowing(allowance);
        }
        outermost = scope;
        continueFrom(variation.withEachValue(purpose).stream()
                .map(each -> start(purpose, each, now))
                .toList());
    }

    private Reading start(Purpose purpose, Variation valued, long now) {
        Evaluation evaluation = new Evaluation(script, outermost, Bindings.EMPTY);
        Map<String, Operand> names = new HashMap<>();
        valued.values().forEach((variant, value) -> names.put(variant.getName(), evaluation.operand(value)));
        Agenda end = null;
        if (!valued.equals(variation)) {
            String seen = "A call shows one variant only, here " + String.join(", ", valued.labels(evaluation::value));
            end = new Agenda(new Agenda.Announcement(Note.reservation(Event.Topic.REMARK, seen, purpose)), null);
        }
        return new Reading(
                new Position(Agenda.of(purpose.getSteps(), outermost.withNames(names), end), now, false),
                Bindings.EMPTY);
    }

    List<Move> moves() {
        return moves;
    }

    void keep(List<Move> possible) {
        moves = possible;
    }

    void continueFrom(List<Reading> readings) {
        Collection<Reading> distinct = readings.size() == 1 ? readings : new LinkedHashSet<>(readings);
        if (distinct.size() > MOST_READINGS) {
            throw new InputException(
                    Locations.of(outermost.origin()),
                    "the purpose can be read in more than " + MOST_READINGS + " ways");
        }
        List<Move> next = List.of();
        for (Reading reading : distinct) {
            next = Move.choice(
                    next,
                    new Unfolder(script, cast, variation.cases(), reading.bindings())
                            .moves(reading.position(), outermost));
        }
        moves = next;
    }
}
