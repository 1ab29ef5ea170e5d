package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.FieldConstraint;
import org.rung.model.FieldTest;
import org.rung.protocol.Direction;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.trace.Deviation;

/** Compares what one message holds with a shape. */
final class ContentMatch {
    /** {@code source} is the constraint that does not hold. */
    record Mismatch(Deviation.Difference difference, EObject source) {}

    private final Script script;
    private final Evaluation evaluation;
    private final List<Mismatch> mismatches = new ArrayList<>(0);
    private Bindings bindings;

    ContentMatch(Script script, Evaluation evaluation, Bindings bindings) {
        this.script = script;
        this.evaluation = evaluation;
        this.bindings = bindings;
    }

    List<Mismatch> mismatches() {
        return mismatches;
    }

    /** The bindings with what the message let the shape capture. */
    Bindings bindings() {
        return bindings;
    }

    void message(Shape shape, Transfer transfer, String neighbour) {
        group(shape, transfer.message().fields(), "");
        if (!shape.components().isEmpty()) {
            List<Component> seen = script.protocol().operations().orElseThrow().componentsOf(transfer.message());
            shape.components().forEach(wanted -> component(wanted, seen, neighbour, transfer.direction()));
        }
    }

    private void group(Shape shape, Value.Group group, String prefix) {
        for (Shape.Element element : shape.elements()) {
            String path = prefix + element.field().name();
            List<Value> occurrences = group.all(element.field().name());
            if (occurrences.isEmpty()) {
                if (!element.ifPresent()) {
                    differ(path, "present", "absent", element.source());
                }
            } else if (occurrences.size() == 1 || element.field().presence() != Presence.REPEATABLE) {
                occurrence(element, occurrences.get(0), path);
            } else {
                adoptBest(occurrences, (attempt, value) -> attempt.occurrence(element, value, path));
            }
        }
        for (FieldConstraint absence : shape.absences()) {
            if (occurs(group, absence.getPath())) {
                differ(prefix + absence.getPath(), "absent", "present", absence);
            }
        }
    }

    private void occurrence(Shape.Element element, Value value, String path) {
        FieldTests tests = new FieldTests(evaluation, element.field());
        for (FieldConstraint constraint : element.tests()) {
            FieldTest test = constraint.getTest();
            if (FieldTests.compares(test) && evaluation.isAssumed(test)) {
                script.reserve("Without a PIXIT, the value of " + path + " was not compared");
            } else if (!tests.holds(test, value)) {
                differ(path, tests.describe(test), element.field().describe(value), constraint);
            }
            if (constraint.getCapture() != null) {
                bindings = bindings.capture(constraint.getCapture(), value);
            }
        }
        group(element.inner(), value instanceof Value.Group inner ? inner : Value.Group.EMPTY, path + ".");
    }

    private void component(Shape.Component wanted, List<Component> seen, String neighbour, Direction direction) {
        String operation = wanted.operation().name();
        boolean invoke = wanted.kind() == Operations.Kind.INVOKE;
        Optional<Long> id = Optional.ofNullable(
                bindings.invokeIds().get(new Bindings.Invoked(neighbour, direction.reversed(), operation)));
        List<Component> candidates = seen.stream()
                .filter(component -> invoke
                        ? component.kind() == Operations.Kind.INVOKE
                                && component.name().equals(Optional.of(operation))
                        : component.kind() != Operations.Kind.INVOKE
                                && id.isPresent()
                                && component.invokeId().equals(id))
                .toList();
        if (candidates.isEmpty() && wanted.source().isIfPresent()) {
            return;
        }
        // Two answers to one invoke contradict each other, even if one of them is the right one.
        if (candidates.isEmpty() || !invoke && (candidates.size() > 1 || !isAnswer(wanted, candidates.get(0)))) {
            String expected = wanted.title()
                    + (invoke
                            ? ""
                            : id.map(number -> " for invoke id " + number).orElse(" to an earlier invoke"));
            differ(operation, expected, describe(seen), wanted.source());
            return;
        }
        adoptBest(candidates, (attempt, candidate) -> {
            attempt.group(wanted.inner(), candidate.contents(), operation + ".");
            if (invoke && candidate.invokeId().isPresent()) {
                attempt.bindings = attempt.bindings.invoke(
                        new Bindings.Invoked(neighbour, direction, operation),
                        candidate.invokeId().get());
            }
        });
    }

    private static boolean isAnswer(Shape.Component wanted, Component answer) {
        if (answer.kind() != wanted.kind()) {
            return false;
        }
        String error = wanted.source().getError();
        return switch (answer.kind()) {
            case RESULT ->
                answer.name()
                        .map(wanted.operation().name()::equals)
                        .orElseGet(() -> mayBeBare(wanted.inner().type()));
            case ERROR ->
                answer.name()
                        .filter(name -> Shape.Component.ANY_ERROR.equals(error)
                                ? wanted.operation().errors().contains(name)
                                : name.equals(error))
                        .isPresent();
            default -> true;
        };
    }

    /** A result that names no operation holds nothing, which suits only an operation whose result needs nothing. */
    private static boolean mayBeBare(FieldType.Group result) {
        return !result.choice()
                && result.members().stream().noneMatch(member -> member.presence() == Presence.MANDATORY);
    }

    private static String describe(List<Component> components) {
        return components.isEmpty()
                ? "no component"
                : components.stream()
                        .map(component -> component.kind().name().toLowerCase(Locale.ROOT)
                                + component.name().map(name -> " " + name).orElse("")
                                + component
                                        .invokeId()
                                        .map(id -> " with invoke id " + id)
                                        .orElse(""))
                        .collect(Collectors.joining(" and "));
    }

    private <T> void adoptBest(List<T> candidates, BiConsumer<ContentMatch, T> compare) {
        ContentMatch best = null;
        for (T candidate : candidates) {
            ContentMatch attempt = new ContentMatch(script, evaluation, bindings);
            compare.accept(attempt, candidate);
            if (best == null || attempt.mismatches.size() < best.mismatches.size()) {
                best = attempt;
            }
        }
        mismatches.addAll(best.mismatches);
        bindings = best.bindings;
    }

    /** Whether any occurrence, at any level, has the path. */
    private static boolean occurs(Value.Group group, String path) {
        int dot = path.indexOf('.');
        return dot < 0
                ? group.has(path)
                : group.all(path.substring(0, dot)).stream()
                        .anyMatch(
                                value -> value instanceof Value.Group inner && occurs(inner, path.substring(dot + 1)));
    }

    private void differ(String field, String expected, String received, EObject source) {
        mismatches.add(new Mismatch(new Deviation.Difference(field, expected, received), source));
    }
}
