package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.engine.internal.ArrowJudge.Fit;
import org.rung.model.Arrow;
import org.rung.protocol.Transfer;
import org.rung.trace.Event;

/** Checks that a message that Rung has sent is what its arrow says, so that a fault of the tester cannot become a pass. */
record OwnMessage(ArrowJudge judge, Move move, Connections.Bound bound) {
    /** The move itself, and the like arrows of other alternatives that the message also fits. */
    List<Fit> readings(List<Move> moves, Narrator narrator) {
        Arrow arrow = move.arrow();
        Transfer sent = judge.transfer();
        Optional<Fit> own = judge.compareOn(move, bound.bindings());
        if (arrow.isInvalid()) {
            Bindings bindings =
                    own.map(Fit::bindings).orElseGet(() -> bound.bindings().label(arrow.getLabel(), judge.now()));
            return List.of(new Fit(move, bindings, true, List.of()));
        }
        if (own.isEmpty() || !own.get().fits() || !sent.defects().isEmpty()) {
            narrator.message(judge.now(), judge.wire(), sent, Event.Role.UNEXPECTED, Optional.empty());
            String problem = sent.defects().isEmpty()
                    ? own.map(comparison ->
                                    comparison.mismatches().get(0).difference().toString())
                            .orElse("it reads as " + sent.message().type())
                    : String.join("; ", sent.defects()) + "; write 'invalid' before the message if that is meant";
            throw new InputException(
                    move.scope().locate(arrow),
                    "Rung's own " + arrow.getMessage() + " is not as the arrow says: " + problem);
        }
        List<Fit> fits = new ArrayList<>(List.of(own.get()));
        for (Move other : moves) {
            if (other != move && other.kind() == Move.Kind.SEND && other.follower()) {
                judge.compare(other).filter(Fit::fits).ifPresent(fits::add);
            }
        }
        return fits;
    }
}
