package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.engine.internal.Move.Kind;
import org.rung.model.Allowance;
import org.rung.model.Alternative;
import org.rung.model.AnyOrder;
import org.rung.model.Arrow;
import org.rung.model.Case;
import org.rung.model.Cases;
import org.rung.model.Comparison;
import org.rung.model.Either;
import org.rung.model.OptionalSteps;
import org.rung.model.Party;
import org.rung.model.Pause;
import org.rung.model.Repeat;
import org.rung.model.RequestKind;
import org.rung.model.RequestStep;
import org.rung.model.StateUse;
import org.rung.model.Step;
import org.rung.model.query.Elements;
import org.rung.protocol.Value;
import org.rung.trace.Event.Topic;

/** Finds every move that may come next from a position, in the order of preference. */
record Unfolder(Script script, Cast cast, Map<Cases, Case> chosenCases, Bindings bindings) {
    /** The most rounds of a {@code repeat} without a count, so that an IUT that babbles cannot keep a trial going. */
    static final int MOST_ROUNDS = 10_000;

    List<Move> moves(Position position, Scope outermost) {
        return unfold(position.agenda(), outermost, Approach.from(position));
    }

    /** {@code last} is the scope of the block that ended last, whose allowances hold at the end. */
    private List<Move> unfold(Agenda agenda, Scope last, Approach approach) {
        if (agenda == null) {
            return List.of(new Move(
                    Kind.END,
                    null,
                    last,
                    bindings,
                    approach,
                    List.of(),
                    false,
                    (time, request) -> new Position(null, time, request)));
        }
        Agenda below = agenda.below();
        if (agenda.top() instanceof Agenda.Steps block) {
            if (block.next() == block.steps().size()) {
                return unfold(below, block.scope(), approach);
            }
            EObject step = block.steps().get(block.next());
            Scope scope = step instanceof Allowance allowance ? block.scope().allowing(allowance) : block.scope();
            return step(
                    step, scope, new Agenda(new Agenda.Steps(block.steps(), block.next() + 1, scope), below), approach);
        }
        if (agenda.top() instanceof Agenda.Loop loop) {
            return loop(loop, below, approach);
        }
        if (agenda.top() instanceof Agenda.Announcement announcement) {
            return unfold(below, last, approach.noting(announcement.note()));
        }
        return interleave((Agenda.Interleaving) agenda.top(), below, approach);
    }

    private List<Move> step(EObject step, Scope scope, Agenda rest, Approach approach) {
        if (step instanceof Arrow arrow) {
            Kind kind = cast.plays(cast.actual(arrow.getSender(), scope)) ? Kind.SEND : Kind.OBSERVE;
            return move(
                    kind,
                    arrow,
                    scope.on(arrow.getConnection()),
                    rest,
                    cast.awaitsPerson(script, arrow) ? approach.unhurriedly() : approach);
        }
        if (step instanceof RequestStep request) {
            return request(request, scope, rest, approach);
        }
        if (step instanceof Pause pause) {
            return move(Kind.PAUSE, pause, scope, rest, approach);
        }
        if (step instanceof OptionalSteps optional
                && optional.getSteps().size() == 1
                && Requests.isWish(optional.getSteps().get(0))) {
            return block(optional.getSteps(), scope, rest, approach);
        }
        if (step instanceof OptionalSteps optional) {
            return Move.choice(
                    block(optional.getSteps(), scope, rest, approach.voluntarily()), unfold(rest, scope, approach));
        }
        if (step instanceof Either either) {
            return either(either, scope, rest, approach);
        }
        if (step instanceof Cases cases) {
            return cases(cases, scope, rest, approach);
        }
        if (step instanceof AnyOrder anyOrder) {
            List<Position> branches = anyOrder.getSteps().stream()
                    .map(branch -> new Position(
                            Agenda.of(List.of(branch), scope, null), approach.previous(), approach.afterRequest()))
                    .toList();
            return interleave(new Agenda.Interleaving(branches, scope), rest, approach);
        }
        Expansion expansion = new Expansion(script, cast, evaluation(scope), scope);
        Agenda expanded = expansion.of(step, rest);
        if (cast.watching() && step instanceof StateUse use && expansion.isProbe(use)) {
            // Rung cannot probe a link that it only watches, but it judges a probe that someone else makes.
            return Move.choice(
                    unfold(expanded, scope, approach.voluntarily()),
                    unfold(expansion.notChecked(use, "Rung only watched", rest), scope, approach));
        }
        return unfold(expanded, scope, approach);
    }

    private List<Move> block(List<Step> steps, Scope scope, Agenda rest, Approach approach) {
        return unfold(Agenda.of(steps, scope, rest), scope, approach);
    }

    private List<Move> move(Kind kind, Step step, Scope scope, Agenda rest, Approach approach) {
        return List.of(new Move(
                kind,
                step,
                scope,
                bindings,
                approach,
                List.of(),
                false,
                (time, request) -> new Position(rest, time, request)));
    }

    private List<Move> request(RequestStep request, Scope scope, Agenda rest, Approach approach) {
        Party party = cast.actual(request.getParty(), scope);
        if (cast.watching() && request.getKind() == RequestKind.OBSERVATION) {
            String text = "the traffic cannot show whether " + Elements.titleOf(request.getRequest());
            Note.Weight weight = Requests.isWish(request) ? Note.Weight.RESERVATION : Note.Weight.UNOBSERVED;
            return unfold(
                    rest, scope, approach.noting(new Note(Topic.REQUEST, Optional.of(party), text, request, weight)));
        }
        if (cast.watching()) {
            return unfold(rest, scope, approach.unhurriedly());
        }
        boolean needed = !cast.isTester(party)
                || cast.wireTowards(party)
                        .filter(wire ->
                                wire.port().performs(request.getRequest().getName()))
                        .isPresent();
        return needed ? move(Kind.REQUEST, request, scope, rest, approach) : unfold(rest, scope, approach);
    }

    private List<Move> either(Either either, Scope scope, Agenda rest, Approach approach) {
        List<Move> moves = List.of();
        Evaluation evaluation = evaluation(scope);
        for (Alternative alternative : either.getAlternatives()) {
            Comparison guard = alternative.getGuard();
            if (guard == null || evaluation.isAssumed(guard) || evaluation.holds(guard)) {
                moves = Move.choice(moves, block(alternative.getSteps(), scope, rest, approach));
            }
        }
        if (moves.isEmpty()) {
            throw new InputException(scope.locate(either), "the guard of no alternative holds");
        }
        return moves;
    }

    private List<Move> cases(Cases cases, Scope scope, Agenda rest, Approach approach) {
        if (chosenCases.containsKey(cases)) {
            return block(chosenCases.get(cases).getSteps(), scope, rest, approach);
        }
        List<Move> moves = List.of();
        for (Case each : cases.getCases()) {
            Note seen = Note.reservation(Topic.REMARK, "A call shows one case only, here " + each.getName(), each);
            moves = Move.choice(moves, block(each.getSteps(), scope, rest, approach.noting(seen)));
        }
        return moves;
    }

    private List<Move> loop(Agenda.Loop loop, Agenda rest, Approach approach) {
        Repeat repeat = loop.repeat();
        long round = loop.done() + 1;
        if (round > loop.most()) {
            return unfold(rest, loop.scope(), approach);
        }
        Scope scope = repeat.getCounter() == null
                ? loop.scope()
                : loop.scope().withName(repeat.getCounter(), Value.of(round));
        Agenda again = new Agenda(new Agenda.Loop(repeat, round, loop.least(), loop.most(), loop.scope()), rest);
        if (round <= loop.least()) {
            return block(repeat.getSteps(), scope, again, approach);
        }
        return approach.entered().contains(repeat)
                ? unfold(rest, loop.scope(), approach)
                : Move.choice(
                        block(repeat.getSteps(), scope, again, approach.entering(repeat)),
                        unfold(rest, loop.scope(), approach));
    }

    private List<Move> interleave(Agenda.Interleaving interleaving, Agenda rest, Approach approach) {
        List<Position> branches = interleaving.branches();
        List<Move> moves = new ArrayList<>();
        Approach onward = approach;
        int ended = 0;
        for (int i = 0; i < branches.size(); i++) {
            int index = i;
            Position branch = branches.get(i);
            List<Move> own = unfold(branch.agenda(), interleaving.scope(), approach.into(branch));
            own.stream()
                    .filter(move -> move.kind() != Kind.END)
                    .forEach(move -> moves.add(move.withSequel((time, request) -> {
                        List<Position> advanced = new ArrayList<>(branches);
                        advanced.set(index, move.sequel().at(time, request));
                        return new Position(
                                new Agenda(new Agenda.Interleaving(advanced, interleaving.scope()), rest),
                                time,
                                request);
                    })));
            Optional<Move> end =
                    own.stream().filter(move -> move.kind() == Kind.END).findFirst();
            if (end.isPresent()) {
                ended++;
                List<Note> notes = end.get().approach().notes();
                for (Note note : notes.subList(approach.notes().size(), notes.size())) {
                    onward = onward.noting(note);
                }
            }
        }
        return ended == branches.size() ? Move.choice(moves, unfold(rest, interleaving.scope(), onward)) : moves;
    }

    private Evaluation evaluation(Scope scope) {
        return new Evaluation(script, scope, bindings);
    }
}
