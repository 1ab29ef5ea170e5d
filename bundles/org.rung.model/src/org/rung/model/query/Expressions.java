package org.rung.model.query;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.Durations;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.model.Arithmetic;
import org.rung.model.DurationLiteral;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.model.InputReference;
import org.rung.model.NameReference;
import org.rung.model.NumberLiteral;
import org.rung.model.OctetsLiteral;
import org.rung.model.Operator;
import org.rung.model.Range;
import org.rung.model.Relation;
import org.rung.model.TextLiteral;
import org.rung.protocol.Value;

/** Evaluates expressions. A wrong one is an {@link InputException} that names its place. */
public final class Expressions {
    /** Where the values of names come from. */
    public interface Environment {
        /** Inputs have their defaults, and every name is a named value, which is a text. */
        Environment DEFAULTS = new Environment() {
            @Override
            public Value input(Input input) {
                if (input.getDefaultValue() == null) {
                    throw new InputException(
                            Locations.of(input), "the PIXIT must give '" + input.getName() + "', which has no default");
                }
                return evaluate(input.getDefaultValue(), this);
            }

            @Override
            public Value name(NameReference reference) {
                return Value.of(reference.getPath());
            }
        };

        Value input(Input input);

        Value name(NameReference reference);
    }

    private Expressions() {}

    public static Value evaluate(Expression expression, Environment environment) {
        if (expression instanceof InputReference reference) {
            return environment.input(reference.getInput());
        }
        if (expression instanceof NameReference reference) {
            return environment.name(reference);
        }
        if (expression instanceof Arithmetic sum) {
            return calculate(sum, evaluate(sum.getLeft(), environment), evaluate(sum.getRight(), environment));
        }
        return literal(expression).orElseThrow();
    }

    /** The value of a number, text, duration or octets that is written out. */
    public static Optional<Value> literal(Expression expression) {
        try {
            if (expression instanceof NumberLiteral number) {
                return Optional.of(Value.of(number.getValue()));
            }
            if (expression instanceof TextLiteral text) {
                return Optional.of(Value.of(text.getValue()));
            }
            if (expression instanceof DurationLiteral duration) {
                return Optional.of(Value.of(Durations.parse(duration.getText())));
            }
            return expression instanceof OctetsLiteral octets
                    ? Optional.of(Value.of(Octets.parse(octets.getHex())))
                    : Optional.empty();
        } catch (InputException wrong) {
            throw new InputException(Locations.of(expression), wrong.problem());
        }
    }

    /** Whether two values stand in a relation. Values of different kinds are an error, never merely unequal. */
    public static boolean holds(Value left, Relation relation, Value right, EObject place) {
        if (left.getClass() != right.getClass()) {
            throw new InputException(Locations.of(place), "cannot compare " + left + " with " + right);
        }
        return switch (relation) {
            case EQUAL -> left.equals(right);
            case NOT_EQUAL -> !left.equals(right);
            case LESS -> magnitude(left, place) < magnitude(right, place);
            case AT_MOST -> magnitude(left, place) <= magnitude(right, place);
            case GREATER -> magnitude(left, place) > magnitude(right, place);
            case AT_LEAST -> magnitude(left, place) >= magnitude(right, place);
        };
    }

    public static boolean within(Value value, Range range, Function<Expression, Value> valueOf) {
        return range.getHigh() == null
                ? holds(value, Relation.EQUAL, valueOf.apply(range.getLow()), range)
                : holds(value, Relation.AT_LEAST, valueOf.apply(range.getLow()), range)
                        && holds(value, Relation.AT_MOST, valueOf.apply(range.getHigh()), range);
    }

    /** "1..5, 9". */
    public static String text(List<Range> ranges, Function<Expression, String> textOf) {
        return ranges.stream()
                .map(range -> textOf.apply(range.getLow())
                        + (range.getHigh() == null ? "" : ".." + textOf.apply(range.getHigh())))
                .collect(Collectors.joining(", "));
    }

    private static long magnitude(Value value, EObject place) {
        if (value instanceof Value.Int integer) {
            return integer.number();
        }
        if (value instanceof Value.Time time) {
            return time.duration().toNanos();
        }
        throw new InputException(Locations.of(place), value + " is neither a number nor a duration");
    }

    private static Value calculate(Arithmetic sum, Value left, Value right) {
        Operator operator = sum.getOperator();
        if (operator == Operator.PLUS && left instanceof Value.Text head && right instanceof Value.Text tail) {
            return Value.of(head.text() + tail.text());
        }
        boolean leftTime = left instanceof Value.Time;
        boolean rightTime = right instanceof Value.Time;
        boolean unitsAgree =
                switch (operator) {
                    case PLUS, MINUS -> leftTime == rightTime;
                    case TIMES -> !(leftTime && rightTime);
                    case DIVIDE -> leftTime || !rightTime;
                };
        String calculation = left + " " + operator.getLiteral() + " " + right;
        if (!unitsAgree) {
            throw new InputException(Locations.of(sum), "the units of " + calculation + " do not agree");
        }
        try {
            long result = apply(operator, magnitude(left, sum), magnitude(right, sum));
            boolean time = operator == Operator.DIVIDE ? leftTime != rightTime : leftTime || rightTime;
            return time ? Value.of(Duration.ofNanos(result)) : Value.of(result);
        } catch (ArithmeticException impossible) {
            throw new InputException(Locations.of(sum), "cannot calculate " + calculation);
        }
    }

    private static long apply(Operator operator, long left, long right) {
        return switch (operator) {
            case PLUS -> Math.addExact(left, right);
            case MINUS -> Math.subtractExact(left, right);
            case TIMES -> Math.multiplyExact(left, right);
            case DIVIDE -> left / right;
        };
    }
}
