package org.rung.engine.internal;

import java.util.List;
import org.rung.model.Expression;
import org.rung.model.FieldConstraint;
import org.rung.model.FieldTest;
import org.rung.model.PrefixTest;
import org.rung.model.RangeTest;
import org.rung.model.Relation;
import org.rung.model.ValueTest;
import org.rung.model.query.Expressions;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Value;

/** Applies and words the test of one field constraint. */
record FieldTests(Evaluation evaluation, FieldDefinition field) {
    boolean holds(FieldTest test, Value value) {
        if (test instanceof ValueTest comparison) {
            return Expressions.holds(value, comparison.getRelation(), operand(comparison.getValue()), test);
        }
        if (test instanceof RangeTest ranges) {
            return ranges.getRanges().stream().anyMatch(range -> Expressions.within(value, range, this::operand));
        }
        if (test instanceof PrefixTest prefix) {
            Value start = operand(prefix.getPrefix());
            if (value instanceof Value.Bytes bytes && start instanceof Value.Bytes head) {
                return bytes.octets().startsWith(head.octets());
            }
            return value instanceof Value.Text text
                    && start instanceof Value.Text head
                    && text.text().startsWith(head.text());
        }
        return true;
    }

    boolean allHold(List<FieldConstraint> constraints, Value value) {
        for (FieldConstraint constraint : constraints) {
            if (!holds(constraint.getTest(), value)) {
                return false;
            }
        }
        return true;
    }

    /** Values worth trying for the test when sending, best first; {@code usual} is what would be sent without it. */
    List<Value> candidates(FieldTest test, Value usual) {
        if (test instanceof ValueTest comparison) {
            Value bound = operand(comparison.getValue());
            return bound instanceof Value.Int integer
                    ? List.of(bound, Value.of(integer.number() + 1), Value.of(integer.number() - 1))
                    : List.of(bound, usual);
        }
        if (test instanceof RangeTest ranges) {
            return ranges.getRanges().stream()
                    .map(range -> operand(range.getLow()))
                    .toList();
        }
        if (test instanceof PrefixTest prefix) {
            Value start = operand(prefix.getPrefix());
            return List.of(usual, usual instanceof Value.Text ? Value.of(start.plain() + usual.plain()) : start);
        }
        return List.of();
    }

    /** "16 (normal call clearing)", "< 20", "one of 1..5". */
    String describe(FieldTest test) {
        if (test instanceof ValueTest comparison) {
            String value = field.describe(operand(comparison.getValue()));
            return comparison.getRelation() == Relation.EQUAL
                    ? value
                    : comparison.getRelation().getLiteral() + " " + value;
        }
        if (test instanceof RangeTest ranges) {
            return "one of "
                    + Expressions.text(
                            ranges.getRanges(), bound -> operand(bound).toString());
        }
        return test instanceof PrefixTest prefix ? "starting with " + operand(prefix.getPrefix()) : "present";
    }

    /** Whether the test says more than that the field is there. */
    static boolean compares(FieldTest test) {
        return test instanceof ValueTest || test instanceof RangeTest || test instanceof PrefixTest;
    }

    private Value operand(Expression expression) {
        return evaluation.valueFor(field, expression);
    }
}
