package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.engine.internal.FieldChanges.Change;
import org.rung.model.Arrow;
import org.rung.model.Pause;
import org.rung.model.Repeat;
import org.rung.model.RequestKind;
import org.rung.model.RequestStep;
import org.rung.model.Step;
import org.rung.model.query.Elements;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;

/** Watches a trial that passes, and works out what could have gone wrong in it. */
final class Recording implements Trial.Witness {
    private static final long MARGIN = Duration.ofMillis(1).toNanos();

    /** A message of the IUT that matched an arrow; {@code before} is when the move before it was made. */
    private record Seen(Move move, Wire wire, Transfer transfer, int number, long before, Timetable.Window window) {}

    /** A stretch of time in which the purpose wants no message. */
    private record Quiet(Move move, long from, long to) {}

    private record Intruder(Wire wire, Transfer transfer) {}

    private final Script script;
    private final Supplier<Tamperer> tamperer;
    private final LongSupplier clock;
    private final List<Seen> seen = new ArrayList<>();
    private final List<Quiet> quiet = new ArrayList<>();
    private final List<String> assertions = new ArrayList<>();
    private final List<RequestStep> confirmations = new ArrayList<>();
    private Optional<Intruder> stranger = Optional.empty();
    private long lastMove;

    Recording(Script script, Supplier<Tamperer> tamperer, LongSupplier clock) {
        this.script = script;
        this.tamperer = tamperer;
        this.clock = clock;
    }

    @Override
    public void moved(Move move, Optional<Wire> wire, Optional<Transfer> transfer, Timetable timetable) {
        long now = clock.getAsLong();
        Evaluation evaluation = new Evaluation(script, move.scope(), move.bindings());
        switch (move.kind()) {
            case OBSERVE -> {
                Transfer message = transfer.orElseThrow();
                seen.add(new Seen(
                        move,
                        wire.orElseThrow(),
                        message,
                        tamperer.get().numberOf(message),
                        lastMove,
                        timetable.window(move)));
                assertions.add(String.join(
                        " ",
                        "from",
                        wire.get().neighbour(),
                        message.connection().label(),
                        move.arrow().getMessage(),
                        new ShapeText(evaluation).of(script.shapeOf(move.arrow())),
                        timetable.describe(move)));
            }
            case SEND ->
                assertions.add("to " + wire.orElseThrow().neighbour() + " "
                        + transfer.orElseThrow().message());
            case REQUEST -> {
                RequestStep step = (RequestStep) move.step();
                if (step.getKind() == RequestKind.OBSERVATION) {
                    confirmations.add(step);
                }
                assertions.add(step.getRequest().getName() + evaluation.arguments(step.getRequest(), step));
            }
            default -> {
                quiet.add(new Quiet(move, lastMove, now));
                assertions.add(
                        move.step() instanceof Pause pause ? "quiet " + evaluation.value(pause.getDuration()) : "end");
            }
        }
        if (stranger.isEmpty()) {
            stranger = transfer.map(first -> new Intruder(
                    wire.orElseThrow(),
                    new Transfer(
                            Direction.RECEIVED,
                            first.connection(),
                            first.octets(),
                            Message.of(Message.UNKNOWN),
                            List.of())));
        }
        lastMove = now;
    }

    /** All that the trial did and demanded, in a form that is equal for trials that assert the same. */
    List<String> assertions() {
        return assertions;
    }

    List<Change<Tampering>> changes() {
        List<Change<Tampering>> changes = new ArrayList<>();
        Map<Step, List<Seen>> byArrow = seen.stream()
                .collect(Collectors.groupingBy(each -> each.move().step(), LinkedHashMap::new, Collectors.toList()));
        for (List<Seen> rounds : byArrow.values()) {
            // The rounds of a long loop are alike, so its ends stand for them all.
            IntStream.of(0, 1, rounds.size() - 1)
                    .filter(round -> round < rounds.size())
                    .distinct()
                    .forEach(round -> change(rounds.get(round), rounds.subList(round, rounds.size()), changes));
        }
        quiet.forEach(stretch -> intrude(stretch, changes));
        confirmations.forEach(step -> changes.add(new Change<>(
                "with the confirmation denied",
                step,
                List.of(new Tampering.Deny(step.getRequest().getName())))));
        return changes;
    }

    private void change(Seen message, List<Seen> fromHereOn, List<Change<Tampering>> changes) {
        Move move = message.move();
        Arrow arrow = move.arrow();
        String type = arrow.getMessage();
        EObject source = arrow.eResource() == null ? move.scope().origin() : arrow;
        if (!move.approach().voluntary()) {
            // Where the number of rounds is free, a later round would rightly stand in for a dropped one.
            boolean countIsFree = Elements.enclosing(arrow, Repeat.class)
                    .filter(loop -> loop.getCount() == null || loop.getCount().getHigh() != null)
                    .isPresent();
            Set<Integer> dropped = (countIsFree ? fromHereOn.stream() : Stream.of(message))
                    .map(Seen::number)
                    .collect(Collectors.toSet());
            changes.add(new Change<>(
                    "without the " + type,
                    source,
                    List.of(new Tampering.Drop(
                            dropped, Elements.enclosing(arrow, Repeat.class).isEmpty()))));
        }
        FieldChanges fields =
                new FieldChanges(script.protocol(), new Evaluation(script, move.scope(), move.bindings()));
        for (Change<Message> change :
                fields.of(script.shapeOf(arrow), message.transfer().message())) {
            changes.add(new Change<>(
                            "with the " + type + " " + change.description(),
                            arrow.eResource() == null ? source : change.source(),
                            change.versions())
                    .map(changed -> new Tampering.Replace(message.number(), changed)));
        }
        long early = message.window().opens() - MARGIN;
        if (early > message.before()) {
            changes.add(new Change<>(
                    "with the " + type + " too early",
                    source,
                    List.of(new Tampering.Insert(
                            early, message.wire().neighbour(), message.transfer(), Set.of(message.number())))));
        }
        if (message.window().closes() != Timetable.NEVER) {
            changes.add(new Change<>(
                    "with the " + type + " too late",
                    source,
                    List.of(new Tampering.Delay(
                            message.number(), message.window().closes() + MARGIN))));
        }
    }

    /** Adds each kind of message that the IUT sent in the trial, and an unknown one, unless the purpose lets it come. */
    private void intrude(Quiet stretch, List<Change<Tampering>> changes) {
        Move move = stretch.move();
        Set<String> tried = new HashSet<>();
        move.scope().permits().forEach(permit -> tried.add(permit.allowance().getMessage()));
        move.yieldsTo().forEach(optional -> tried.add(optional.arrow().getMessage()));
        EObject source = move.step() == null ? move.scope().origin() : move.step();
        Stream.concat(seen.stream().map(message -> new Intruder(message.wire(), message.transfer())), stranger.stream())
                .filter(extra -> stretch.to() - MARGIN > stretch.from()
                        && tried.add(extra.transfer().message().type()))
                .forEach(extra -> changes.add(new Change<>(
                        "with an extra " + extra.transfer().message().type()
                                + (move.step() == null ? " at the end" : " in the silence"),
                        source,
                        List.of(new Tampering.Insert(
                                stretch.to() - MARGIN, extra.wire().neighbour(), extra.transfer(), Set.of())))));
    }
}
