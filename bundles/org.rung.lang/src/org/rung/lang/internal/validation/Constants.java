package org.rung.lang.internal.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.model.Arithmetic;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.model.InputReference;
import org.rung.model.NameReference;
import org.rung.model.Range;
import org.rung.model.query.Elements;
import org.rung.model.query.Expressions;
import org.rung.protocol.Value;

/** The values that expressions have before a run: inputs have their defaults. */
final class Constants {
    private Constants() {}

    /** Empty if the value depends on the run, or if the expression is wrong. */
    static Optional<Value> valueOf(Expression expression) {
        try {
            return isConstant(expression, new HashSet<>())
                    ? Optional.of(Expressions.evaluate(expression, Expressions.Environment.DEFAULTS))
                    : Optional.empty();
        } catch (InputException reportedAtTheExpression) {
            return Optional.empty();
        }
    }

    static boolean isConstant(Expression expression, Set<Input> underWay) {
        if (expression instanceof Arithmetic sum) {
            return isConstant(sum.getLeft(), underWay) && isConstant(sum.getRight(), underWay);
        }
        if (expression instanceof InputReference reference) {
            Input input = reference.getInput();
            boolean constant =
                    Elements.exists(input) && underWay.add(input) && isConstant(input.getDefaultValue(), underWay);
            underWay.remove(input);
            return constant;
        }
        if (expression instanceof NameReference) {
            return expression.eContainer() instanceof Input
                    || expression.eContainer() instanceof Range range && range.eContainer() instanceof Input;
        }
        return expression != null;
    }
}
