package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.rung.model.ComponentConstraint;
import org.rung.model.FieldConstraint;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Operations;

/**
 * The constraints on a group of fields, sorted by the occurrence that they speak of.
 *
 * @param absences constraints that forbid a path, which is relative to this group
 */
record Shape(FieldType.Group type, List<Element> elements, List<FieldConstraint> absences, List<Component> components) {
    Shape(FieldType.Group type) {
        this(type, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /**
     * One occurrence of a field.
     *
     * @param tests the constraints whose path ends here
     * @param source the first constraint that names it
     */
    record Element(
            FieldDefinition field,
            boolean ifPresent,
            List<FieldConstraint> tests,
            Shape inner,
            FieldConstraint source) {
        /** This element as if its constraint lacked the word {@code optional}. */
        Element required() {
            List<Element> members = inner.elements.stream()
                    .map(member -> member.source == source ? member.required() : member)
                    .toList();
            return new Element(
                    field, false, tests, new Shape(inner.type, members, inner.absences, inner.components), source);
        }
    }

    record Component(ComponentConstraint source, Operations.Operation operation, Operations.Kind kind, Shape inner) {
        static final String ANY_ERROR = "any";

        String title() {
            return source.getOperation() + " " + source.getKind().getLiteral()
                    + (source.getError() == null ? "" : " " + source.getError());
        }
    }

    boolean isEmpty() {
        return elements.isEmpty() && absences.isEmpty() && components.isEmpty();
    }
}
