package org.rung.lang.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rung.core.Names;
import org.rung.model.Arithmetic;
import org.rung.model.Arrow;
import org.rung.model.ComponentConstraint;
import org.rung.model.ComponentKind;
import org.rung.model.Constraint;
import org.rung.model.Expression;
import org.rung.model.FieldConstraint;
import org.rung.model.FieldTest;
import org.rung.model.GroupTest;
import org.rung.model.NameReference;
import org.rung.model.Pattern;
import org.rung.model.PrefixTest;
import org.rung.model.PresenceTest;
import org.rung.model.RangeTest;
import org.rung.model.Relation;
import org.rung.model.RungPackage.Literals;
import org.rung.model.ValueTest;
import org.rung.model.query.Elements;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;

/** Compares one pattern with a dictionary. */
record PatternReview(Protocol protocol, Consumer<Finding> findings) {
    record Unknown(String noun, String nearest) {}

    record Finding(String message, EObject element, EStructuralFeature feature, Optional<Unknown> unknown) {}

    void review(Pattern pattern) {
        Optional<FieldType.Group> fields = Dictionaries.fieldsIn(pattern, protocol);
        if (fields.isPresent()) {
            review(pattern.getConstraints(), fields.get(), pattern.getMessage(), pattern);
        } else if (pattern.getMessage() != null) {
            List<String> names =
                    protocol.messages().stream().map(MessageDefinition::name).toList();
            unknown("message", pattern.getMessage(), protocol.title(), names, pattern, Literals.PATTERN__MESSAGE);
        }
    }

    private void review(List<Constraint> constraints, FieldType.Group fields, String holder, Pattern pattern) {
        for (Constraint constraint : constraints) {
            if (constraint instanceof ComponentConstraint component) {
                review(component, pattern);
            } else if (constraint instanceof FieldConstraint field && field.getPath() != null) {
                resolve(field, fields, holder).ifPresent(definition -> review(field, definition, pattern));
            }
        }
    }

    private Optional<FieldDefinition> resolve(FieldConstraint constraint, FieldType.Group fields, String holder) {
        FieldType.Group group = fields;
        String where = holder;
        Optional<FieldDefinition> found = Optional.empty();
        for (String name : constraint.getPath().split("\\.")) {
            found = group.member(name);
            if (found.isEmpty()) {
                missing(constraint, name, group, where);
                break;
            }
            group = found.get().members();
            where = name;
        }
        return found;
    }

    private void missing(FieldConstraint constraint, String name, FieldType.Group group, String where) {
        boolean elsewhere = protocol.message(where).isPresent()
                && protocol.messages().stream()
                        .anyMatch(message -> message.fields().member(name).isPresent());
        if (elsewhere) {
            wrong(
                    "the " + protocol.elementNoun() + " '" + name + "' is not allowed in " + where,
                    constraint,
                    Literals.FIELD_CONSTRAINT__PATH);
            return;
        }
        String repaired = Names.nearest(name, group.names())
                .map(near -> Arrays.stream(constraint.getPath().split("\\."))
                        .map(each -> each.equals(name) ? near : each)
                        .collect(Collectors.joining(".")))
                .orElse("");
        findings.accept(new Finding(
                "unknown field '" + name + "' in " + where + Names.hint(name, group.names()),
                constraint,
                Literals.FIELD_CONSTRAINT__PATH,
                Optional.of(new Unknown("field", repaired))));
    }

    private void review(FieldConstraint constraint, FieldDefinition field, Pattern pattern) {
        FieldTest test = constraint.getTest();
        boolean invalid = pattern instanceof Arrow arrow && arrow.isInvalid();
        if (test instanceof GroupTest group) {
            review(group.getConstraints(), field.members(), field.name(), pattern);
        } else if (test instanceof PresenceTest presence) {
            if (presence.isAbsent() && constraint.getCapture() != null) {
                wrong("what is absent cannot be captured", constraint, Literals.FIELD_CONSTRAINT__CAPTURE);
            } else if (presence.isAbsent()
                    && !invalid
                    && constraint.eContainer() == pattern
                    && !constraint.getPath().contains(".")
                    && field.presence() == FieldDefinition.Presence.MANDATORY) {
                wrong(
                        "'" + field.name() + "' is mandatory; write 'invalid' before the message to leave it out",
                        constraint,
                        Literals.FIELD_CONSTRAINT__PATH);
            }
        } else if (test != null) {
            reviewValues(test, field, invalid);
        }
    }

    private void reviewValues(FieldTest test, FieldDefinition field, boolean invalid) {
        boolean ordered = test instanceof ValueTest value
                        && value.getRelation() != Relation.EQUAL
                        && value.getRelation() != Relation.NOT_EQUAL
                || test instanceof RangeTest ranges
                        && ranges.getRanges().stream().anyMatch(range -> range.getHigh() != null);
        boolean number = field.type() instanceof FieldType.Int;
        if (ordered && !number || test instanceof PrefixTest && (number || field.type() instanceof FieldType.Group)) {
            wrong(
                    "'" + field.name() + "' holds " + FieldValues.kindOf(field) + ", so it cannot be tested like this",
                    test,
                    null);
            return;
        }
        for (Expression value : Elements.inside(test, Expression.class)) {
            if (value instanceof NameReference name && name.getPath() != null && !NameScope.isVariable(name)) {
                List<String> named =
                        field.type() instanceof FieldType.Int numbers && !(name.eContainer() instanceof Arithmetic)
                                ? numbers.names().stream()
                                        .map(FieldType.NamedValue::name)
                                        .toList()
                                : List.of();
                if (!named.contains(name.getPath())) {
                    List<String> known = Stream.concat(named.stream(), NameScope.variablesAt(name).stream())
                            .toList();
                    unknown("value", name.getPath(), field.name(), known, name, Literals.NAME_REFERENCE__PATH);
                }
            } else if (!(value.eContainer() instanceof Arithmetic)) {
                Constants.valueOf(value)
                        .flatMap(constant ->
                                FieldValues.objection(field, constant, invalid || test instanceof ValueTest && ordered))
                        .ifPresent(objection -> wrong(objection, value, null));
            }
        }
    }

    private void review(ComponentConstraint component, Pattern pattern) {
        Optional<Operations> operations = protocol.operations().filter(all -> all.canCarry(pattern.getMessage()));
        if (operations.isEmpty() || component.eContainer() != pattern) {
            String holder = component.eContainer() == pattern ? pattern.getMessage() : "a field";
            wrong(holder + " cannot carry an operation", component, Literals.COMPONENT_CONSTRAINT__OPERATION);
            return;
        }
        Optional<Operations.Operation> operation = operations.get().operation(component.getOperation());
        if (operation.isEmpty()) {
            List<String> names = operations.get().all().stream()
                    .map(Operations.Operation::name)
                    .toList();
            unknown(
                    "operation",
                    component.getOperation(),
                    protocol.title(),
                    names,
                    component,
                    Literals.COMPONENT_CONSTRAINT__OPERATION);
            return;
        }
        List<String> errors = operation.get().errors();
        String error = component.getError();
        if (component.getKind() == ComponentKind.RESULT
                && operation.get().result().isEmpty()) {
            wrong(component.getOperation() + " returns no result", component, Literals.COMPONENT_CONSTRAINT__KIND);
        } else if (error != null && errors.isEmpty()) {
            wrong(component.getOperation() + " has no errors", component, Literals.COMPONENT_CONSTRAINT__ERROR);
        } else if (error != null && !error.equals("any") && !errors.contains(error)) {
            findings.accept(new Finding(
                    "'" + error + "' is not an error of " + component.getOperation() + Names.hint(error, errors),
                    component,
                    Literals.COMPONENT_CONSTRAINT__ERROR,
                    Optional.of(
                            new Unknown("error", Names.nearest(error, errors).orElse("")))));
        }
        review(
                component.getConstraints(),
                Dictionaries.fieldsIn(component, protocol).orElseThrow(),
                component.getOperation(),
                pattern);
    }

    private void unknown(
            String noun, String name, String where, List<String> known, EObject element, EStructuralFeature feature) {
        String message = "unknown " + noun + " '" + name + "' " + (noun.equals("value") ? "for " : "in ") + where
                + Names.hint(name, known);
        findings.accept(new Finding(
                message,
                element,
                feature,
                Optional.of(new Unknown(noun, Names.nearest(name, known).orElse("")))));
    }

    private void wrong(String message, EObject element, EStructuralFeature feature) {
        findings.accept(new Finding(message, element, feature, Optional.empty()));
    }
}
