package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.model.Arrow;
import org.rung.model.FieldConstraint;
import org.rung.model.SendDefault;
import org.rung.model.query.Locations;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.Operations;
import org.rung.protocol.Value;

/** Makes the message that Rung sends for an arrow. */
final class Composer {
    /** Away from the small numbers that peers start with, so that an IUT that ignores invoke ids is found out. */
    private static final int FIRST_INVOKE_ID = 41;

    private static final int INVOKE_IDS = 80;

    private final Script script;
    private int invokes;

    Composer(Script script) {
        this.script = script;
    }

    Message compose(Move move, Wire wire, Connections.Bound bound) {
        Arrow arrow = move.arrow();
        Evaluation evaluation = new Evaluation(script, move.scope(), bound.bindings());
        Value.Group fields = Value.Group.EMPTY;
        List<Operations.Component> components = new ArrayList<>();
        List<Shape> shapes = shapesFor(arrow, move.scope().on(arrow.getConnection()));
        Shape own = shapes.get(shapes.size() - 1);
        for (Shape shape : shapes) {
            fields = apply(shape == own ? own : asNamedBy(own, shape), fields, evaluation);
            for (Shape.Component component : shape.components()) {
                if (!component.source().isIfPresent()) {
                    components.add(component(component, evaluation, bound.bindings(), wire));
                }
            }
        }
        Message message = new Message(arrow.getMessage(), fields);
        if (!components.isEmpty()) {
            message = script.protocol().operations().orElseThrow().attach(message, components);
        }
        message = Defaults.complete(script.protocol(), wire.port().address(bound.connection(), bound.kind(), message));
        return new Message(message.type(), withoutAbsences(own, message.fields()));
    }

    /** The defaults that apply, then the arrow's own shape. */
    private List<Shape> shapesFor(Arrow arrow, Scope scope) {
        List<Shape> shapes = new ArrayList<>();
        for (SendDefault usual : script.sendDefaults()) {
            if (usual.getMessage().equals(arrow.getMessage())
                    && (usual.getConnection() == null
                            || script.connectionOf(scope).equals(Optional.of(usual.getConnection())))) {
                shapes.add(script.shapeOf(usual));
            }
        }
        shapes.add(script.shapeOf(arrow));
        return shapes;
    }

    /** A default whose optional elements count where the arrow names them. */
    private static Shape asNamedBy(Shape arrow, Shape usual) {
        List<Shape.Element> elements = usual.elements().stream()
                .map(element -> element.ifPresent()
                                && arrow.elements().stream()
                                        .anyMatch(named -> !named.ifPresent() && named.field() == element.field())
                        ? element.required()
                        : element)
                .toList();
        return new Shape(usual.type(), elements, usual.absences(), usual.components());
    }

    private Value.Group apply(Shape shape, Value.Group base, Evaluation evaluation) {
        Value.Group group = base;
        Set<String> given = new HashSet<>();
        for (Shape.Element element : shape.elements()) {
            if (element.ifPresent() || saysNothing(element) && !shape.type().choice()) {
                continue;
            }
            String name = element.field().name();
            if (given.isEmpty() && shape.type().choice() && !group.has(name)) {
                group = Value.Group.EMPTY;
            }
            boolean another = !given.add(name) && element.field().presence() == Presence.REPEATABLE;
            Value value = valueOf(element, another ? Optional.empty() : group.find(name), evaluation);
            group = another ? group.plus(name, value) : group.with(name, value);
        }
        return group;
    }

    /** A mandatory field that is only captured stays unsaid, so that the port can fill it in. */
    private static boolean saysNothing(Shape.Element element) {
        for (FieldConstraint test : element.tests()) {
            if (FieldTests.compares(test.getTest())) {
                return false;
            }
        }
        for (Shape.Element member : element.inner().elements()) {
            if (!saysNothing(member)) {
                return false;
            }
        }
        return element.field().presence() == Presence.MANDATORY;
    }

    private Value valueOf(Shape.Element element, Optional<Value> earlier, Evaluation evaluation) {
        FieldDefinition field = element.field();
        Value usual = earlier.or(field::defaultValue)
                .orElseGet(
                        () -> field.type() instanceof FieldType.Group ? Value.Group.EMPTY : Defaults.valueFor(field));
        FieldTests tests = new FieldTests(evaluation, field);
        Value value = fitting(element, tests, usual).orElse(usual);
        return value instanceof Value.Group group ? apply(element.inner(), group, evaluation) : value;
    }

    /** The first candidate that passes all tests; one outside the field's range only if there is no other. */
    private static Optional<Value> fitting(Shape.Element element, FieldTests tests, Value usual) {
        Optional<Value> outOfRange = Optional.empty();
        for (FieldConstraint constraint : element.tests()) {
            for (Value candidate : tests.candidates(constraint.getTest(), usual)) {
                if (tests.allHold(element.tests(), candidate)) {
                    if (inRange(element.field(), candidate)) {
                        return Optional.of(candidate);
                    }
                    outOfRange = outOfRange.or(() -> Optional.of(candidate));
                }
            }
        }
        return outOfRange;
    }

    static boolean inRange(FieldDefinition field, Value value) {
        return !(field.type() instanceof FieldType.Int numbers && value instanceof Value.Int integer)
                || integer.number() >= numbers.min() && integer.number() <= numbers.max();
    }

    private Operations.Component component(
            Shape.Component wanted, Evaluation evaluation, Bindings bindings, Wire wire) {
        Shape shape = wanted.inner();
        Value.Group contents =
                withoutAbsences(shape, Defaults.complete(shape.type(), apply(shape, Value.Group.EMPTY, evaluation)));
        String operation = wanted.operation().name();
        if (wanted.kind() == Operations.Kind.INVOKE) {
            long id = FIRST_INVOKE_ID + invokes++ % INVOKE_IDS;
            return new Operations.Component(wanted.kind(), Optional.of(id), Optional.of(operation), contents);
        }
        Long id = bindings.invokeIds().get(new Bindings.Invoked(wire.neighbour(), Direction.RECEIVED, operation));
        if (id == null) {
            throw new InputException(
                    Locations.of(wanted.source()), "no invoke of " + operation + " has come that this could answer");
        }
        String error = wanted.source().getError();
        Optional<String> name =
                switch (wanted.kind()) {
                    case ERROR ->
                        Shape.Component.ANY_ERROR.equals(error)
                                ? wanted.operation().errors().stream().findFirst()
                                : Optional.of(error);
                    case REJECT -> Optional.empty();
                    default -> Optional.of(operation);
                };
        return new Operations.Component(wanted.kind(), Optional.of(id), name, contents);
    }

    private static Value.Group withoutAbsences(Shape shape, Value.Group complete) {
        Value.Group group = complete;
        for (FieldConstraint absence : shape.absences()) {
            group = group.without(absence.getPath());
        }
        for (Shape.Element element : shape.elements()) {
            String name = element.field().name();
            if (!element.inner().isEmpty()
                    && group.all(name).size() == 1
                    && group.group(name).isPresent()) {
                group = group.with(
                        name, withoutAbsences(element.inner(), group.group(name).get()));
            }
        }
        return group;
    }
}
