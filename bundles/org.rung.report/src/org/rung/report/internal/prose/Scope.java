package org.rung.report.internal.prose;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rung.model.Callable;
import org.rung.model.Comparison;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Expression;
import org.rung.model.Invocation;
import org.rung.model.NameReference;
import org.rung.model.NumberLiteral;
import org.rung.model.Parameter;
import org.rung.model.TextLiteral;
import org.rung.model.query.Invocations;

/**
 * What the names in a sequence or a state stand for at one of its uses.
 *
 * @param parameters empty for a parameter that was left out
 * @param connection that of the arrows that name none
 */
record Scope(
        Map<String, Optional<Bound>> parameters,
        Optional<ConnectionDeclaration> connection,
        boolean reversed,
        int depth) {
    record Bound(Expression expression, Scope scope) {}

    static Scope top(Optional<ConnectionDeclaration> connection) {
        return new Scope(Map.of(), connection, false, 0);
    }

    Scope enter(Callable callee, Invocation invocation, Optional<ConnectionDeclaration> on, boolean swapped) {
        Map<String, Optional<Bound>> bound = new HashMap<>();
        for (Parameter parameter : callee.getParameters()) {
            Scope home = new Scope(Map.copyOf(bound), connection, reversed, depth);
            bound.put(
                    parameter.getName(),
                    Invocations.valueOf(callee, invocation, parameter)
                            .flatMap(value -> (value == parameter.getDefaultValue() ? home : this).resolve(value)));
        }
        return new Scope(bound, on.or(() -> connection), reversed != swapped, depth + 1);
    }

    /** The expression, or the argument that it names. */
    Optional<Bound> resolve(Expression expression) {
        return expression instanceof NameReference name && parameters.containsKey(name.getPath())
                ? parameters.get(name.getPath())
                : Optional.of(new Bound(expression, this));
    }

    /** Whether a comparison holds, if the text alone decides that. */
    Optional<Boolean> decide(Comparison comparison) {
        Expression left = resolve(comparison.getLeft()).map(Bound::expression).orElse(null);
        Expression right = resolve(comparison.getRight()).map(Bound::expression).orElse(null);
        int order;
        if (left instanceof NumberLiteral one && right instanceof NumberLiteral other) {
            order = Long.compare(one.getValue(), other.getValue());
        } else if (left instanceof TextLiteral one && right instanceof TextLiteral other) {
            order = one.getValue().compareTo(other.getValue());
        } else {
            return Optional.empty();
        }
        return Optional.of(
                switch (comparison.getRelation()) {
                    case EQUAL -> order == 0;
                    case NOT_EQUAL -> order != 0;
                    case LESS -> order < 0;
                    case AT_MOST -> order <= 0;
                    case GREATER -> order > 0;
                    case AT_LEAST -> order >= 0;
                });
    }
}
