package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.Octets;
import org.rung.model.ComponentConstraint;
import org.rung.model.FieldConstraint;
import org.rung.model.FieldTest;
import org.rung.model.query.Elements;
import org.rung.protocol.Defaults;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/** The ways to make a message break one thing that a shape asserts. */
record FieldChanges(Protocol protocol, Evaluation evaluation) {
    /** Two wrong values are tried, as another alternative of the purpose may rightly accept one. */
    private static final int TRIES = 2;

    /** {@code versions} is empty if no value that the field can hold breaks the constraint. */
    record Change<T>(String description, EObject source, List<T> versions) {
        <R> Change<R> map(Function<T, R> convert) {
            return new Change<>(
                    description, source, versions.stream().map(convert).toList());
        }
    }

    List<Change<Message>> of(Shape shape, Message message) {
        List<Change<Message>> changes = new ArrayList<>();
        of(shape, message.fields(), "")
                .forEach(change -> changes.add(change.map(fields -> new Message(message.type(), fields))));
        for (Shape.Component wanted : shape.components()) {
            Operations operations = protocol.operations().orElseThrow();
            List<Component> components = operations.componentsOf(message);
            of(wanted, components)
                    .forEach(change ->
                            changes.add(change.map(changed -> carrying(changed, components, message, operations))));
        }
        return changes;
    }

    private List<Change<Value.Group>> of(Shape shape, Value.Group group, String prefix) {
        List<Change<Value.Group>> changes = new ArrayList<>();
        for (Shape.Element element : shape.elements()) {
            String name = element.field().name();
            if (!group.has(name)) {
                continue;
            }
            if (!element.ifPresent() && !comesBack(element, group)) {
                changes.add(new Change<>("without " + prefix + name, element.source(), List.of(group.without(name))));
            }
            Value value = group.find(name).orElseThrow();
            for (FieldConstraint constraint : element.tests()) {
                if (FieldTests.compares(constraint.getTest())) {
                    changes.add(new Change<>(
                                    "with another " + prefix + name,
                                    constraint,
                                    wrongValues(element.field(), constraint.getTest(), value))
                            .map(wrong -> only(group, name, wrong)));
                }
            }
            if (value instanceof Value.Group inner) {
                of(element.inner(), inner, prefix + name + ".")
                        .forEach(change -> changes.add(change.map(wrong -> only(group, name, wrong))));
            }
        }
        for (FieldConstraint absence : shape.absences()) {
            Value added = Defaults.valueFor(shape.type().find(absence.getPath()).orElseThrow());
            changes.add(new Change<>(
                    "with " + prefix + absence.getPath() + " added",
                    absence,
                    List.of(group.with(absence.getPath(), added))));
        }
        return changes;
    }

    /** Attaching a component fills in its defaults again, so removing a field that has its default changes nothing. */
    private static boolean comesBack(Shape.Element element, Value.Group group) {
        FieldDefinition field = element.field();
        return Elements.enclosing(element.source(), ComponentConstraint.class).isPresent()
                && field.presence() == FieldDefinition.Presence.MANDATORY
                && group.find(field.name()).equals(Optional.of(Defaults.valueFor(field)));
    }

    /** No other occurrence is left that could stand in for the changed one. */
    private static Value.Group only(Value.Group group, String name, Value value) {
        return group.without(name).plus(name, value);
    }

    private List<Value> wrongValues(FieldDefinition field, FieldTest test, Value value) {
        FieldTests tests = new FieldTests(evaluation, field);
        return Stream.concat(othersThan(value, field.type()), tests.candidates(test, value).stream())
                .filter(other -> Composer.inRange(field, other) && !tests.holds(test, other))
                .distinct()
                .limit(TRIES)
                .toList();
    }

    private static Stream<Value> othersThan(Value value, FieldType type) {
        if (value instanceof Value.Int integer) {
            LongStream limits = type instanceof FieldType.Int numbers
                    ? LongStream.of(numbers.max(), numbers.min())
                    : LongStream.empty();
            return LongStream.concat(LongStream.of(integer.number() + 1, integer.number() - 1), limits)
                    .mapToObj(Value::of);
        }
        if (value instanceof Value.Text text) {
            return Stream.of(text.text() + "0", "0" + text.text(), "1" + text.text())
                    .map(Value::of);
        }
        if (value instanceof Value.Bytes bytes) {
            return Stream.of(bytes.octets().concat(Octets.of(0)), Octets.of(0).concat(bytes.octets()), Octets.EMPTY)
                    .map(Value::of);
        }
        List<Field> members = ((Value.Group) value).fields();
        return members.stream()
                .flatMap(member -> othersThan(member.value(), FieldType.Group.EMPTY)
                        .limit(1)
                        .map(other -> ((Value.Group) value).with(member.name(), other)));
    }

    private List<Change<List<Component>>> of(Shape.Component wanted, List<Component> components) {
        Predicate<Component> meant = each -> each.kind() == wanted.kind()
                && (wanted.kind() != Operations.Kind.INVOKE
                        || each.name().equals(Optional.of(wanted.operation().name())));
        Optional<Component> found = components.stream().filter(meant).findFirst();
        if (found.isEmpty()) {
            return List.of();
        }
        Component seen = found.get();
        List<Component> others = components.stream().filter(meant.negate()).toList();
        List<Change<Component>> changed = new ArrayList<>();
        of(wanted.inner(), seen.contents(), wanted.operation().name() + ".")
                .forEach(change -> changed.add(
                        change.map(contents -> new Component(seen.kind(), seen.invokeId(), seen.name(), contents))));
        if (seen.kind() != Operations.Kind.INVOKE && !wanted.source().isIfPresent()) {
            changed.add(new Change<>(
                    "with another invoke id",
                    wanted.source(),
                    List.of(new Component(
                            seen.kind(), seen.invokeId().map(id -> id + 1), seen.name(), seen.contents()))));
        }
        List<String> otherErrors = wanted.operation().errors().stream()
                .filter(error -> !seen.name().equals(Optional.of(error)))
                .limit(TRIES)
                .toList();
        if (seen.kind() == Operations.Kind.ERROR
                && !otherErrors.isEmpty()
                && !Shape.Component.ANY_ERROR.equals(wanted.source().getError())) {
            changed.add(new Change<>("with another error", wanted.source(), otherErrors)
                    .map(error -> new Component(seen.kind(), seen.invokeId(), Optional.of(error), seen.contents())));
        }
        List<Change<List<Component>>> changes = new ArrayList<>();
        changed.forEach(change -> changes.add(
                change.map(one -> Stream.concat(others.stream(), Stream.of(one)).toList())));
        if (!wanted.source().isIfPresent()) {
            changes.add(new Change<>("without " + wanted.title(), wanted.source(), List.of(others)));
        }
        return changes;
    }

    /** The message with other components; the elements that carry components are those that attaching them adds. */
    private static Message carrying(
            List<Component> changed, List<Component> original, Message message, Operations operations) {
        Message bare = message;
        for (Field carrier :
                operations.attach(Message.of(message.type()), original).fields().fields()) {
            bare = bare.without(carrier.name());
        }
        return changed.isEmpty() ? bare : operations.attach(bare, changed);
    }
}
