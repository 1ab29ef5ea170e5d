package org.rung.report.internal.prose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.Durations;
import org.rung.model.Arithmetic;
import org.rung.model.Comparison;
import org.rung.model.DurationLiteral;
import org.rung.model.Expression;
import org.rung.model.InputReference;
import org.rung.model.NameReference;
import org.rung.model.NumberLiteral;
import org.rung.model.OctetsLiteral;
import org.rung.model.Operator;
import org.rung.model.Purpose;
import org.rung.model.Range;
import org.rung.model.Relation;
import org.rung.model.TextLiteral;
import org.rung.model.query.Elements;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;

/** Values in words. It learns the names that a purpose captures as they come. */
public final class Terms {
    private final Map<String, Place> captured = new HashMap<>();

    /** Values outside any purpose, such as those of a PIXIT. */
    public static String plain(List<Range> ranges) {
        return ranges.stream()
                .map(range -> plain(range.getLow()) + (range.getHigh() == null ? "" : " to " + plain(range.getHigh())))
                .collect(Collectors.joining(", "));
    }

    public static String plain(Expression expression) {
        return new Terms().of(expression, Scope.top(Optional.empty()));
    }

    void capture(String name, Place place) {
        captured.put(name, place);
    }

    String of(Expression expression, Scope scope) {
        return of(expression, scope, Optional.empty());
    }

    /** With the meaning that the value has in a field. */
    String of(Expression written, Scope outer, Optional<FieldDefinition> field) {
        Scope.Bound bound = outer.resolve(written).orElse(new Scope.Bound(written, outer));
        Expression expression = bound.expression();
        if (expression instanceof NumberLiteral number) {
            return number(number.getValue(), field);
        }
        if (expression instanceof DurationLiteral duration) {
            return Durations.format(Durations.parse(duration.getText()));
        }
        if (expression instanceof TextLiteral text) {
            return '"' + text.getValue() + '"';
        }
        if (expression instanceof OctetsLiteral octets) {
            return "'" + octets.getHex() + "'H";
        }
        if (expression instanceof InputReference reference) {
            return "<" + reference.getInput().getName() + ">";
        }
        if (expression instanceof Arithmetic sum) {
            return operand(sum.getLeft(), bound.scope())
                    + operator(sum.getOperator())
                    + operand(sum.getRight(), bound.scope());
        }
        String path = ((NameReference) expression).getPath();
        return capturedAt(path)
                .map(Place::toString)
                .or(() -> numbersOf(field)
                        .flatMap(numbers -> numbers.named(path))
                        .map(named -> number(named.number(), field)))
                .orElse(isVariant(path, expression) ? "<" + path + ">" : path);
    }

    private static boolean isVariant(String name, Expression use) {
        return Elements.enclosing(use, Purpose.class).stream()
                .flatMap(purpose -> purpose.getVariants().stream())
                .anyMatch(variant -> variant.getName().equals(name));
    }

    /** Where an earlier message held the value, if one did. */
    Optional<Place> origin(Expression expression, Scope scope) {
        return scope.resolve(expression)
                .flatMap(bound -> bound.expression() instanceof NameReference name
                        ? capturedAt(name.getPath())
                        : Optional.empty());
    }

    private Optional<Place> capturedAt(String path) {
        String[] names = path.split("\\.");
        Optional<Place> place = Optional.ofNullable(captured.get(names[0]));
        for (String name : List.of(names).subList(1, names.length)) {
            place = place.map(outer -> outer.below(name));
        }
        return place;
    }

    private String operand(Expression expression, Scope scope) {
        boolean compound = scope.resolve(expression)
                .filter(bound -> bound.expression() instanceof Arithmetic)
                .isPresent();
        return compound ? "(" + of(expression, scope) + ")" : of(expression, scope);
    }

    private static String operator(Operator operator) {
        return switch (operator) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case TIMES -> " \u00d7 ";
            case DIVIDE -> " / ";
        };
    }

    private static Optional<FieldType.Int> numbersOf(Optional<FieldDefinition> field) {
        return field.map(FieldDefinition::type)
                .filter(FieldType.Int.class::isInstance)
                .map(FieldType.Int.class::cast);
    }

    private static String number(long number, Optional<FieldDefinition> field) {
        boolean cause = field.filter(each -> each.title().equalsIgnoreCase("cause value"))
                .isPresent();
        return (cause ? "#" : "")
                + number
                + numbersOf(field)
                        .flatMap(numbers -> numbers.meaningOf(number))
                        .map(named -> " \"" + named.title() + '"')
                        .orElse("");
    }

    String range(Range range, Scope scope, Optional<FieldDefinition> field) {
        return range.getHigh() == null
                ? of(range.getLow(), scope, field)
                : of(range.getLow(), scope) + " to " + of(range.getHigh(), scope);
    }

    String comparison(Comparison comparison, Scope scope) {
        return English.join(
                " ",
                of(comparison.getLeft(), scope),
                "is",
                relation(comparison.getRelation()),
                of(comparison.getRight(), scope));
    }

    static String relation(Relation relation) {
        return switch (relation) {
            case EQUAL -> "";
            case NOT_EQUAL -> "other than";
            case LESS -> "less than";
            case AT_MOST -> "at most";
            case GREATER -> "more than";
            case AT_LEAST -> "at least";
        };
    }
}
