package org.rung.model.pics;

import java.util.List;
import java.util.stream.Collectors;
import org.rung.model.ConditionalStatus;
import org.rung.model.Conjunction;
import org.rung.model.Disjunction;
import org.rung.model.DurationLiteral;
import org.rung.model.Expression;
import org.rung.model.FixedStatus;
import org.rung.model.Item;
import org.rung.model.ItemReference;
import org.rung.model.NameReference;
import org.rung.model.Negation;
import org.rung.model.NumberLiteral;
import org.rung.model.Predicate;
import org.rung.model.Range;
import org.rung.model.Status;
import org.rung.model.TextLiteral;

/** Conditions, statuses and values as standards print them. */
public final class PicsText {
    /** Stands for an expression that is not a plain value. */
    static final String NO_VALUE = "?";

    private PicsText() {}

    /** {@code A7 AND NOT (A1 OR A2)}. */
    public static String of(Predicate predicate) {
        if (predicate instanceof Negation negation) {
            Predicate operand = negation.getOperand();
            return "NOT " + bracketed(operand, operand instanceof Conjunction || operand instanceof Disjunction);
        }
        if (predicate instanceof Conjunction both) {
            return allOf(List.of(both.getLeft(), both.getRight()));
        }
        if (predicate instanceof Disjunction either) {
            return bracketed(either.getLeft(), either.getLeft() instanceof Conjunction) + " OR "
                    + bracketed(either.getRight(), either.getRight() instanceof Conjunction);
        }
        return ((ItemReference) predicate).getItem().getName();
    }

    /** The conjunction of some conditions, such as those that enclose a purpose. */
    public static String allOf(List<Predicate> predicates) {
        return predicates.stream()
                .map(each -> bracketed(each, predicates.size() > 1 && each instanceof Disjunction))
                .collect(Collectors.joining(" AND "));
    }

    private static String bracketed(Predicate predicate, boolean needed) {
        return needed ? "(" + of(predicate) + ")" : of(predicate);
    }

    /** {@code o.1}, or {@code IF MC 7 THEN m ELSE n/a}. */
    public static String of(Status status) {
        if (status instanceof ConditionalStatus conditional) {
            return "IF " + of(conditional.getCondition()) + " THEN " + of(conditional.getWhenTrue()) + " ELSE "
                    + of(conditional.getWhenFalse());
        }
        return ((FixedStatus) status).getText();
    }

    /** {@code 1..30, 60 channels}; empty if the item asks for no value. */
    public static String allowedValues(Item item) {
        String values = item.getAllowed().stream().map(PicsText::of).collect(Collectors.joining(", "));
        return item.getUnit() == null ? values : values + " " + item.getUnit();
    }

    static String of(Range range) {
        return of(range.getLow()) + (range.getHigh() == null ? "" : ".." + of(range.getHigh()));
    }

    private static String of(Expression value) {
        if (value instanceof NumberLiteral number) {
            return String.valueOf(number.getValue());
        }
        if (value instanceof DurationLiteral duration) {
            return duration.getText().strip();
        }
        if (value instanceof TextLiteral text) {
            return text.getValue();
        }
        return value instanceof NameReference name ? name.getPath() : NO_VALUE;
    }
}
