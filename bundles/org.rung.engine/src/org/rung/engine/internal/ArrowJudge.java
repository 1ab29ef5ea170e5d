package org.rung.engine.internal;

import java.util.List;
import java.util.Optional;
import org.rung.engine.internal.ContentMatch.Mismatch;
import org.rung.model.Allowance;
import org.rung.model.Arrow;
import org.rung.model.Pattern;
import org.rung.model.Timing;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;

/** Compares one message with the arrows and allowances that it might be. */
record ArrowJudge(Script script, Cast cast, Timetable timetable, Wire wire, Transfer transfer, long now) {
    /** A message of the arrow's type and direction. It fits if there is no mismatch. */
    record Fit(Move move, Bindings bindings, boolean onConnection, List<Mismatch> mismatches) {
        boolean fits() {
            return mismatches.isEmpty();
        }
    }

    /** Empty if the message is of another type, or goes another way. */
    Optional<Fit> compare(Move move) {
        Arrow arrow = move.arrow();
        if (cast.actual(arrow.getSender(), move.scope()) != wire.sender(transfer.direction())
                || cast.actual(arrow.getReceiver(), move.scope()) != wire.receiver(transfer.direction())) {
            return Optional.empty();
        }
        if (arrow.isInvalid() && transfer.message().is(Message.MALFORMED)) {
            return Optional.of(new Fit(move, move.bindings().label(arrow.getLabel(), now), true, List.of()));
        }
        if (!transfer.message().is(arrow.getMessage())) {
            return Optional.empty();
        }
        Connections connections = new Connections(script);
        Optional<Bindings> connected =
                connections.accept(move.scope(), arrow.isFresh(), wire, move.bindings(), transfer);
        if (connected.isEmpty()) {
            String expected = connections.describe(move.scope(), arrow.isFresh(), wire, move.bindings());
            Mismatch elsewhere = new Mismatch(
                    new Deviation.Difference(
                            "connection", expected, transfer.connection().label()),
                    arrow);
            return Optional.of(new Fit(move, move.bindings(), false, List.of(elsewhere)));
        }
        return compareOn(move, connected.get());
    }

    /** Compares type, contents and time, for a message that is known to be on the right connection. */
    Optional<Fit> compareOn(Move move, Bindings connected) {
        Arrow arrow = move.arrow();
        if (!transfer.message().is(arrow.getMessage())) {
            return Optional.empty();
        }
        ContentMatch content = content(arrow, move.scope(), connected);
        for (Timing timing = arrow.getTiming(); timing != null && move.isObservation(); timing = timing.getAlso()) {
            untimely(move, timing).ifPresent(content.mismatches()::add);
        }
        return Optional.of(new Fit(move, content.bindings().label(arrow.getLabel(), now), true, content.mismatches()));
    }

    /**
     * The allowance at a move that covers the message. One without constraints does not cover a message that is
     * {@code awaited} but wrong, or a wrong answer would be passed over in the hope of a right one.
     */
    Optional<Allowance> allowance(Move move, boolean awaited) {
        return move.scope().permits().stream()
                .filter(permit ->
                        !(awaited && permit.allowance().getConstraints().isEmpty()) && covers(permit, move.bindings()))
                .map(Scope.Permit::allowance)
                .findFirst();
    }

    private boolean covers(Scope.Permit permit, Bindings bindings) {
        Allowance allowance = permit.allowance();
        Scope scope = permit.scope().on(allowance.getConnection());
        return transfer.message().is(allowance.getMessage())
                && (allowance.getConnection() == null
                        || new Connections(script)
                                .accept(scope, false, wire, bindings, transfer)
                                .isPresent())
                && content(allowance, scope, bindings).mismatches().isEmpty();
    }

    private ContentMatch content(Pattern pattern, Scope scope, Bindings bindings) {
        ContentMatch content = new ContentMatch(script, new Evaluation(script, scope, bindings), bindings);
        content.message(script.shapeOf(pattern), transfer, wire.neighbour());
        return content;
    }

    private Optional<Mismatch> untimely(Move move, Timing timing) {
        Timetable.Window window = timetable.window(move, timing);
        if (now >= window.opens() && now <= window.closes()) {
            return Optional.empty();
        }
        String when = window.start() == Timetable.NEVER
                ? "before the upper tester replied"
                : "after " + Timetable.text(now - window.start());
        return Optional.of(
                new Mismatch(new Deviation.Difference("time", timetable.describe(move, timing), when), timing));
    }
}
