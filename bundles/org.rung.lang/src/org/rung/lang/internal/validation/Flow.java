package org.rung.lang.internal.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.Names;
import org.rung.model.AnyOrder;
import org.rung.model.Arrow;
import org.rung.model.Block;
import org.rung.model.Callable;
import org.rung.model.Cases;
import org.rung.model.ComponentConstraint;
import org.rung.model.ComponentKind;
import org.rung.model.Conditional;
import org.rung.model.Constraint;
import org.rung.model.DeclaredStateUse;
import org.rung.model.Either;
import org.rung.model.Enters;
import org.rung.model.FieldConstraint;
import org.rung.model.Given;
import org.rung.model.InOrder;
import org.rung.model.Invocation;
import org.rung.model.NameReference;
import org.rung.model.NumberLiteral;
import org.rung.model.OptionalSteps;
import org.rung.model.Party;
import org.rung.model.Pattern;
import org.rung.model.Pause;
import org.rung.model.Postamble;
import org.rung.model.Preamble;
import org.rung.model.Purpose;
import org.rung.model.Repeat;
import org.rung.model.RequestKind;
import org.rung.model.RequestStep;
import org.rung.model.RungFactory;
import org.rung.model.SequenceCall;
import org.rung.model.StateStep;
import org.rung.model.StateUse;
import org.rung.model.Step;
import org.rung.model.Timing;
import org.rung.model.query.Elements;
import org.rung.model.query.Reach;

/** Follows every way through a purpose, and finds uses of what may not have happened yet. */
final class Flow {
    static final int DEEPEST_CALLS = 32;
    /** Sequences that each use the next several times multiply; past this the purpose is refused. */
    static final int MOST_STEPS = 100_000;

    @FunctionalInterface
    interface Findings {
        /** {@code step} is the step of the purpose itself that leads to the element. */
        void report(String problem, EObject element, EObject step);
    }

    record Invoked(Party invoker, String operation) {}

    /** What is certain on every way to a point. {@code observed} holds the parties that the test body has put to a test. */
    record Facts(Set<String> captured, Set<String> labels, Set<Invoked> invoked, Set<Party> observed) {
        Facts copy() {
            return new Facts(
                    new HashSet<>(captured), new HashSet<>(labels), new HashSet<>(invoked), new HashSet<>(observed));
        }

        void addAll(Facts other) {
            captured.addAll(other.captured);
            labels.addAll(other.labels);
            invoked.addAll(other.invoked);
            observed.addAll(other.observed);
        }

        Facts retainAll(Facts other) {
            captured.retainAll(other.captured);
            labels.retainAll(other.labels);
            invoked.retainAll(other.invoked);
            observed.retainAll(other.observed);
            return this;
        }
    }

    private record Context(boolean reversed, boolean judged) {}

    private final List<Party> parties;
    private final Findings findings;
    private final Deque<Invocation> calls = new ArrayDeque<>();
    private int steps;

    Flow(List<Party> parties, Findings findings) {
        this.parties = parties;
        this.findings = findings;
    }

    Facts through(Purpose purpose) {
        Facts facts = new Facts(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
        walk(purpose.getSteps(), facts, new Context(false, true));
        if (steps > MOST_STEPS) {
            findings.report("the purpose unfolds to more than the limit of " + MOST_STEPS + " steps", purpose, purpose);
            facts.observed().addAll(parties);
        }
        return facts;
    }

    private Facts walk(List<Step> block, Facts facts, Context context) {
        for (Step step : block) {
            if (++steps <= MOST_STEPS) {
                step(step, facts, context);
            }
        }
        return facts;
    }

    private void step(Step step, Facts facts, Context context) {
        step.eContents().stream()
                .filter(part -> !(part instanceof Step || part instanceof Block))
                .forEach(part -> uses(part, facts));
        if (step instanceof Arrow arrow) {
            arrow(arrow, facts, context);
        } else if (step instanceof SequenceCall call) {
            call(
                    call,
                    call.getSequence().getSteps(),
                    facts,
                    new Context(context.reversed() != call.isReversed(), context.judged()));
        } else if (step instanceof StateStep states) {
            states(states, facts, context);
        } else if (step instanceof Pause pause && pause.isSilence() && context.judged()) {
            facts.observed().addAll(parties);
        } else if (step instanceof RequestStep request
                && request.getKind() == RequestKind.OBSERVATION
                && context.judged()) {
            facts.observed().add(actual(request.getParty(), context));
        } else {
            compound(step, facts, context);
        }
    }

    private void compound(Step step, Facts facts, Context context) {
        if (step instanceof Either either) {
            oneOf(either.getAlternatives(), facts, context);
        } else if (step instanceof Cases cases) {
            oneOf(cases.getCases(), facts, context);
        } else if (step instanceof Conditional conditional) {
            oneOf(
                    List.of(
                            conditional,
                            Objects.requireNonNullElseGet(
                                    conditional.getOtherwise(), RungFactory.eINSTANCE::createInOrder)),
                    facts,
                    context);
        } else if (step instanceof AnyOrder anyOrder) {
            Facts before = facts.copy();
            anyOrder.getSteps().forEach(branch -> facts.addAll(walk(List.of(branch), before.copy(), context)));
        } else if (step instanceof Block block) {
            boolean skippable = step instanceof OptionalSteps
                    || step instanceof Repeat repeat
                            && (repeat.getCount() == null
                                    || repeat.getCount().getLow() instanceof NumberLiteral least
                                            && least.getValue() == 0);
            boolean judged = context.judged() && !(step instanceof Preamble || step instanceof Postamble);
            walk(block.getSteps(), skippable ? facts.copy() : facts, new Context(context.reversed(), judged));
        }
    }

    private void oneOf(List<? extends Block> ways, Facts facts, Context context) {
        ways.stream().map(way -> walk(way.getSteps(), facts.copy(), context)).toList().stream()
                .reduce(Facts::retainAll)
                .ifPresent(facts::addAll);
    }

    private void states(StateStep step, Facts facts, Context context) {
        for (StateUse use : step.getStates()) {
            boolean checked = step instanceof Enters;
            if (use instanceof DeclaredStateUse declared) {
                InOrder check = declared.getState().getCheck();
                checked &= check != null;
                call(
                        declared,
                        step instanceof Given ? declared.getState().getSteps() : checked ? check.getSteps() : List.of(),
                        facts,
                        new Context(context.reversed() && !checked, false));
            }
            if (checked && context.judged()) {
                facts.observed().addAll(parties);
            }
        }
    }

    private void call(Invocation invocation, List<Step> body, Facts facts, Context context) {
        Callable callee = Reach.calleeOf(invocation).orElseThrow();
        if (calls.size() >= DEEPEST_CALLS) {
            report("sequences are nested deeper than the limit of " + DEEPEST_CALLS, invocation);
        }
        // A circle is reported at its declaration.
        if (calls.size() >= DEEPEST_CALLS
                || calls.stream()
                        .anyMatch(outer ->
                                outer == invocation && Reach.callees(callee).contains(callee))) {
            facts.observed().addAll(parties);
            return;
        }
        calls.push(invocation);
        walk(body, facts, context);
        calls.pop();
    }

    private void arrow(Arrow arrow, Facts facts, Context context) {
        Party sender = actual(arrow.getSender(), context);
        for (Timing timing = arrow.getTiming(); timing != null; timing = timing.getAlso()) {
            if (timing.getSince() != null && !facts.labels().contains(timing.getSince())) {
                report(
                        "no arrow before this one is sure to be labelled '" + timing.getSince() + "'"
                                + Names.hint(timing.getSince(), facts.labels()),
                        timing);
            }
        }
        for (ComponentConstraint component : Elements.ofType(arrow.getConstraints(), ComponentConstraint.class)) {
            Party receiver = actual(arrow.getReceiver(), context);
            if (component.getKind() == ComponentKind.INVOKE) {
                if (!component.isIfPresent()) {
                    facts.invoked().add(new Invoked(sender, component.getOperation()));
                }
            } else if (!facts.invoked().contains(new Invoked(receiver, component.getOperation()))) {
                unanswerable(component, receiver, facts);
            }
        }
        Elements.inside(arrow, FieldConstraint.class).stream()
                .filter(Flow::surelyCaptures)
                .forEach(each -> facts.captured().add(each.getCapture()));
        Stream.ofNullable(arrow.getLabel()).forEach(facts.labels()::add);
        if (context.judged()) {
            facts.observed().add(sender);
        }
    }

    private void unanswerable(ComponentConstraint component, Party invoker, Facts facts) {
        List<String> invoked = facts.invoked().stream()
                .filter(each -> each.invoker() == invoker)
                .map(Invoked::operation)
                .sorted()
                .toList();
        report(
                "this " + component.getKind().getLiteral() + " answers " + component.getOperation() + ", which "
                        + invoker.getName() + " has not invoked"
                        + (invoked.isEmpty() ? "" : "; it has invoked " + Names.list(invoked, "and")),
                component);
    }

    private static boolean surelyCaptures(FieldConstraint constraint) {
        for (EObject at = constraint; !(at instanceof Pattern); at = at.eContainer()) {
            if (at instanceof Constraint outer && outer.isIfPresent()) {
                return false;
            }
        }
        return constraint.getCapture() != null;
    }

    private void uses(EObject part, Facts facts) {
        if (part instanceof NameReference name
                && NameScope.needsCapture(name)
                && !facts.captured().contains(NameScope.headOf(name))) {
            report("'" + NameScope.headOf(name) + "' is used before an arrow is sure to have captured it", name);
        }
        part.eContents().forEach(inner -> uses(inner, facts));
    }

    private Party actual(Party written, Context context) {
        int index = parties.indexOf(written);
        return context.reversed() && (index == 0 || index == 1) ? parties.get(1 - index) : written;
    }

    private void report(String problem, EObject element) {
        findings.report(problem, element, calls.isEmpty() ? element : calls.getLast());
    }
}
