package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.model.ComponentConstraint;
import org.rung.model.Constraint;
import org.rung.model.FieldConstraint;
import org.rung.model.GroupTest;
import org.rung.model.Pattern;
import org.rung.model.PresenceTest;
import org.rung.model.Relation;
import org.rung.model.ValueTest;
import org.rung.model.query.Locations;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;

/** Looks the constraints of a pattern up in the dictionary, and notes the unverified entries that they rest on. */
record ShapeCompiler(Protocol protocol, Consumer<String> reserve) {
    Shape compile(Pattern pattern) {
        MessageDefinition message = protocol.message(pattern.getMessage())
                .orElseThrow(() -> unknown(pattern, "message", pattern.getMessage()));
        note(message.name(), message.unverified());
        return fill(new Shape(message.fields()), pattern.getConstraints());
    }

    private Shape fill(Shape shape, List<Constraint> constraints) {
        Map<String, Shape.Element> shared = new HashMap<>();
        for (Constraint constraint : constraints) {
            if (constraint instanceof ComponentConstraint component) {
                shape.components().add(compile(component));
            } else if (constraint instanceof FieldConstraint field) {
                if (field.getTest() instanceof PresenceTest presence && presence.isAbsent()) {
                    shape.type().find(field.getPath()).orElseThrow(() -> unknown(field, "field", field.getPath()));
                    shape.absences().add(field);
                } else {
                    add(shape, field, shared);
                }
            }
        }
        return shape;
    }

    /** {@code shared} holds, by path, the occurrences that dotted constraints of this group have in common. */
    private void add(Shape root, FieldConstraint constraint, Map<String, Shape.Element> shared) {
        String[] names = constraint.getPath().split("\\.");
        Shape shape = root;
        String path = "";
        Shape.Element element = null;
        for (int i = 0; i < names.length; i++) {
            String name = names[i];
            FieldDefinition field = shape.type().member(name).orElseThrow(() -> unknown(constraint, "field", name));
            note(field.title(), field.unverified());
            path += "." + name;
            boolean ownOccurrence = constraint.isIfPresent()
                    || i == names.length - 1
                            && field.presence() == Presence.REPEATABLE
                            && (constraint.getTest() instanceof GroupTest
                                    || constraint.getTest() instanceof ValueTest test
                                            && test.getRelation() == Relation.EQUAL);
            element = ownOccurrence ? null : shared.get(path);
            if (element == null) {
                element = new Shape.Element(
                        field, constraint.isIfPresent(), new ArrayList<>(), new Shape(field.members()), constraint);
                shape.elements().add(element);
            }
            if (!ownOccurrence) {
                shared.put(path, element);
            }
            shape = element.inner();
        }
        element.tests().add(constraint);
        if (constraint.getTest() instanceof GroupTest group) {
            fill(shape, group.getConstraints());
        }
    }

    private Shape.Component compile(ComponentConstraint constraint) {
        Operations operations =
                protocol.operations().orElseThrow(() -> unknown(constraint, "operation", constraint.getOperation()));
        Operations.Operation operation = operations
                .operation(constraint.getOperation())
                .orElseThrow(() -> unknown(constraint, "operation", constraint.getOperation()));
        note(operation.name(), operation.unverified());
        Operations.Kind kind = Operations.Kind.valueOf(constraint.getKind().getName());
        Shape contents = new Shape(operations.contentsOf(operation, kind));
        return new Shape.Component(constraint, operation, kind, fill(contents, constraint.getConstraints()));
    }

    private void note(String entry, Optional<String> unverified) {
        unverified.ifPresent(why -> reserve.accept("The coding of " + entry + " is unverified: " + why));
    }

    private InputException unknown(EObject place, String kind, String name) {
        return new InputException(Locations.of(place), protocol.title() + " has no " + kind + " '" + name + "' here");
    }
}
