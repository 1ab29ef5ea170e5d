package org.rung.engine.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.model.Block;
import org.rung.model.CallStateUse;
import org.rung.model.Conditional;
import org.rung.model.DeclaredStateUse;
import org.rung.model.Enters;
import org.rung.model.Given;
import org.rung.model.Party;
import org.rung.model.Postamble;
import org.rung.model.Preamble;
import org.rung.model.Range;
import org.rung.model.Remark;
import org.rung.model.Repeat;
import org.rung.model.SequenceCall;
import org.rung.model.StateDeclaration;
import org.rung.model.StateStep;
import org.rung.model.StateUse;
import org.rung.model.TimerStep;
import org.rung.protocol.CallState;
import org.rung.trace.Event.Topic;

/** Puts what a step stands for on the agenda, for the steps that involve no choice. */
record Expansion(Script script, Cast cast, Evaluation evaluation, Scope scope) {
    Agenda of(EObject step, Agenda rest) {
        if (step instanceof SequenceCall call) {
            Scope inner = scope.withNames(evaluation.arguments(call.getSequence(), call))
                    .on(call.getConnection());
            if (call.isReversed()) {
                inner = inner.withSwapped(scope.swapped().isEmpty() ? cast.second() : Optional.empty());
            }
            return Agenda.of(call.getSequence().getSteps(), inner, rest);
        }
        if (step instanceof StateStep states) {
            return Agenda.of(states.getStates(), scope.in(step instanceof Given ? Phase.PREAMBLE : Phase.CHECK), rest);
        }
        if (step instanceof DeclaredStateUse use) {
            return declaredState(use, rest);
        }
        if (step instanceof CallStateUse use) {
            return callState(use, rest);
        }
        if (step instanceof Repeat repeat) {
            return loop(repeat, rest);
        }
        if (step instanceof Conditional conditional) {
            Block branch = evaluation.holds(conditional.getCondition()) ? conditional : conditional.getOtherwise();
            return branch == null ? rest : Agenda.of(branch.getSteps(), scope, rest);
        }
        if (step instanceof TimerStep timer) {
            String text = timer.getTimer() + (timer.isExpiry() ? " expires" : " starts");
            return announce(Note.information(Topic.TIMER, Optional.empty(), text, step), rest);
        }
        if (step instanceof Remark remark) {
            return announce(Note.information(Topic.REMARK, Optional.empty(), remark.getText(), step), rest);
        }
        if (step instanceof Preamble || step instanceof Postamble) {
            return Agenda.of(
                    ((Block) step).getSteps(),
                    scope.in(step instanceof Preamble ? Phase.PREAMBLE : Phase.POSTAMBLE),
                    rest);
        }
        return step instanceof Block block ? Agenda.of(block.getSteps(), scope, rest) : rest;
    }

    private Agenda loop(Repeat repeat, Agenda rest) {
        Range count = repeat.getCount();
        long least = count == null ? 0 : evaluation.number(count.getLow());
        long most = count == null
                ? Unfolder.MOST_ROUNDS
                : evaluation.number(count.getHigh() == null ? count.getLow() : count.getHigh());
        if (least < 0 || most < least) {
            throw new InputException(scope.locate(repeat), "cannot repeat from " + least + " to " + most + " times");
        }
        return new Agenda(new Agenda.Loop(repeat, 0, least, most, scope), rest);
    }

    private Agenda declaredState(DeclaredStateUse use, Agenda rest) {
        StateDeclaration state = use.getState();
        Scope inner = scope.withNames(evaluation.arguments(state, use));
        if (use.eContainer() instanceof Given) {
            return Agenda.of(state.getSteps(), inner, reached(state.getName(), use, rest));
        }
        if (state.getCheck() == null) {
            return notChecked(use, "no message shows it", rest);
        }
        return Agenda.of(
                state.getCheck().getSteps(),
                inner.withSwapped(cast.swapForCheck()),
                reached(state.getName(), use, rest));
    }

    private Agenda callState(CallStateUse use, Agenda rest) {

        CallState state = script.protocol().callStates().stream()
                .filter(candidate -> candidate.name().equals(use.getState()))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(scope.locate(use), "unknown call state '" + use.getState() + "'"));
        Party named = use.getParty() == null ? cast.far() : cast.actual(use.getParty(), scope);
        Party asker = named == cast.far() ? cast.wires().get(0).near() : named;
        Scope inner =
                scope.withSwapped(Optional.empty()).on(use.getConnection()).from(use);
        return Agenda.of(StateProbe.steps(state, asker, cast.far()), inner, reached(use.getState(), use, rest));
    }

    private Agenda reached(String state, EObject source, Agenda rest) {
        return announce(Note.information(Topic.STATE, Optional.of(cast.far()), state, source), rest);
    }

    /** Whether the use of a state stands for messages that find out if the IUT is in it. */
    boolean isProbe(StateUse use) {
        return !(use instanceof DeclaredStateUse declared)
                || use.eContainer() instanceof Enters && declared.getState().getCheck() != null;
    }

    Agenda notChecked(StateUse source, String why, Agenda rest) {
        String state = source instanceof DeclaredStateUse declared
                ? declared.getState().getName()
                : ((CallStateUse) source).getState();
        return announce(Note.reservation(Topic.STATE, "The state " + state + " was not checked: " + why, source), rest);
    }

    private static Agenda announce(Note note, Agenda rest) {
        return new Agenda(new Agenda.Announcement(note), rest);
    }
}
