package org.rung.engine.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.engine.internal.ArrowJudge.Fit;
import org.rung.model.Arrow;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Verdict;

/** Words what went wrong, given the moves that were possible. */
record Deviations(Script script, Cast cast, Timetable timetable, List<Move> moves, Phase lastPhase) {
    /** A message that breaks the protocol fails the IUT in any phase. */
    Deviation invalid(Wire wire, Transfer transfer) {
        String what = transfer.message().is(Message.MALFORMED)
                ? "a malformed message"
                : "an invalid " + transfer.message().type();
        String summary = sender(wire, transfer) + " sent " + what + ": " + String.join("; ", transfer.defects());
        return new Deviation(
                Verdict.FAIL, summary, expected(), received(wire, transfer), List.of(), Optional.of(source(pivot())));
    }

    Deviation unexpected(Wire wire, Transfer transfer, List<Fit> misses) {
        Optional<Fit> nearest = misses.stream()
                .min(Comparator.comparing((Fit miss) -> !miss.onConnection())
                        .thenComparingInt(miss -> miss.mismatches().size()));
        String type = transfer.message().type();
        if (nearest.isEmpty()) {
            String summary = sender(wire, transfer) + " sent " + type + " where " + awaited() + " was expected";
            return deviation(pivot(), summary, received(wire, transfer), List.of(), source(pivot()));
        }
        Move move = nearest.get().move();
        ContentMatch.Mismatch first = nearest.get().mismatches().get(0);
        List<Deviation.Difference> differences = nearest.get().mismatches().stream()
                .map(ContentMatch.Mismatch::difference)
                .toList();
        String summary = type + " from " + sender(wire, transfer) + ": " + first.difference();
        return deviation(
                move,
                summary,
                received(wire, transfer),
                differences,
                move.scope().locate(first.source()));
    }

    Deviation silence() {
        Move move = pivot();
        String sender = cast.actual(move.arrow().getSender(), move.scope()).getName();
        String summary = "no " + awaited() + " came from " + sender + " " + timetable.describe(move);
        return deviation(move, summary, Optional.empty(), List.of(), source(move));
    }

    Deviation trafficEnded(String reason) {
        String missing = pivot().kind() == Move.Kind.PAUSE ? "the silence was over" : awaited() + " came";
        return new Deviation(
                Verdict.INCONCLUSIVE,
                reason + " before " + missing,
                expected(),
                Optional.empty(),
                List.of(),
                Optional.of(source(pivot())));
    }

    private Deviation deviation(
            Move move,
            String summary,
            Optional<String> received,
            List<Deviation.Difference> differences,
            SourceLocation source) {
        Phase phase = move.kind() == Move.Kind.END ? lastPhase : move.scope().phase();
        String prefix = phase == Phase.BODY ? "" : "in the " + phase.title() + ", ";
        return new Deviation(
                phase.onDeviation(), prefix + summary, expected(), received, differences, Optional.of(source));
    }

    /** The move that the trial was held up at: the first that is not optional. */
    private Move pivot() {
        return moves.stream()
                .filter(move -> !move.approach().voluntary())
                .findFirst()
                .orElse(moves.get(0));
    }

    private static SourceLocation source(Move move) {
        return move.scope().locate(move.step() == null ? move.scope().origin() : move.step());
    }

    private String awaited() {
        List<String> types = moves.stream()
                .filter(move -> move.isObservation() && !move.approach().voluntary())
                .map(move -> move.arrow().getMessage())
                .distinct()
                .toList();
        return types.isEmpty() ? "nothing" : Names.list(types, "or");
    }

    private List<Deviation.Expected> expected() {
        return moves.stream()
                .filter(Move::isObservation)
                .map(this::expected)
                .distinct()
                .toList();
    }

    Deviation.Expected expected(Move move) {
        Arrow arrow = move.arrow();
        String detail = new ShapeText(new Evaluation(script, move.scope(), move.bindings())).of(script.shapeOf(arrow))
                + (arrow.getTiming() == null ? "" : " " + timetable.describe(move))
                + (move.approach().voluntary() ? " (optional)" : "");
        return new Deviation.Expected(
                cast.actual(arrow.getSender(), move.scope()).getName(),
                cast.actual(arrow.getReceiver(), move.scope()).getName(),
                arrow.getMessage(),
                detail.strip(),
                source(move));
    }

    private static String sender(Wire wire, Transfer transfer) {
        return wire.sender(transfer.direction()).getName();
    }

    private Optional<String> received(Wire wire, Transfer transfer) {
        String connection = transfer.connection().label().isEmpty()
                ? ""
                : " on " + transfer.connection().label();
        List<String> keys = FieldTree.keyValues(script.protocol(), transfer.message());
        return Optional.of(sender(wire, transfer) + " -> "
                + wire.receiver(transfer.direction()).getName() + " "
                + transfer.message().type() + connection
                + (keys.isEmpty() ? "" : " (" + String.join(", ", keys) + ")"));
    }
}
