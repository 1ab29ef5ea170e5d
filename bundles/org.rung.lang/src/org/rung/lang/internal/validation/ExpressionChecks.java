package org.rung.lang.internal.validation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.rung.model.Arithmetic;
import org.rung.model.Comparison;
import org.rung.model.Expression;
import org.rung.model.InputReference;
import org.rung.model.NameReference;
import org.rung.model.Pause;
import org.rung.model.Range;
import org.rung.model.Relation;
import org.rung.model.Repeat;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Timing;
import org.rung.model.query.Elements;
import org.rung.model.query.Expressions;
import org.rung.model.query.InputType;
import org.rung.protocol.Value;

/** Literals, arithmetic, and the places that need a duration or a count. */
public class ExpressionChecks extends Checks {
    @Check
    public void canBeCalculated(Expression expression) {
        if (expression instanceof Arithmetic sum) {
            if (Constants.valueOf(sum.getLeft()).isPresent()
                    && Constants.valueOf(sum.getRight()).isPresent()) {
                attempt(
                        () -> Expressions.evaluate(sum, Expressions.Environment.DEFAULTS),
                        sum,
                        Literals.ARITHMETIC__OPERATOR);
            }
        } else {
            attempt(() -> Expressions.literal(expression), expression, null);
        }
    }

    @Check
    public void windowIsOpen(Timing timing) {
        Optional<Duration> earliest = duration(timing.getEarliest());
        Optional<Duration> latest = duration(timing.getLatest());
        if (earliest.isPresent() && latest.isPresent() && earliest.get().compareTo(latest.get()) > 0) {
            error("the window ends before it begins", timing, null);
        }
    }

    @Check
    public void pauseHasALength(Pause pause) {
        if (duration(pause.getDuration())
                .filter(length -> length.isZero() || length.isNegative())
                .isPresent()) {
            error("this must last longer than 0 s", Literals.PAUSE__DURATION);
        }
    }

    @Check
    public void countIsANumber(Repeat repeat) {
        if (repeat.getCount() != null) {
            for (Expression bound : Elements.ofType(repeat.getCount().eContents(), Expression.class)) {
                namesAreVariables(bound);
                Constants.valueOf(bound)
                        .filter(value -> !(value instanceof Value.Int count && count.number() >= 0))
                        .ifPresent(value -> error("a count must be a number from 0 up, not " + value, bound, null));
            }
        }
    }

    @Check
    public void rangeIsNotEmpty(Range range) {
        if (Constants.valueOf(range.getLow()).orElse(null) instanceof Value.Int low
                && Constants.valueOf(range.getHigh()).orElse(null) instanceof Value.Int high
                && low.number() > high.number()) {
            error("the range ends before it begins", range, null);
        }
    }

    /** Two unknown words would be compared as texts, and a slip in one would silently decide the branch. */
    @Check
    public void comparisonDependsOnSomething(Comparison comparison) {
        if (comparison.getLeft() != null
                && !(comparison.getRight() instanceof NameReference right && NameScope.isVariable(right))) {
            namesAreVariables(comparison.getLeft());
        }
        if (comparison.getLeft() instanceof InputReference left && Elements.exists(left.getInput())) {
            Optional<Value> right = comparison.getRight() instanceof NameReference word && !NameScope.isVariable(word)
                    ? Optional.of(Value.of(word.getPath()))
                    : Constants.valueOf(comparison.getRight());
            boolean equality =
                    comparison.getRelation() == Relation.EQUAL || comparison.getRelation() == Relation.NOT_EQUAL;
            attempt(
                    () -> right.filter(value -> equality)
                            .flatMap(value -> InputType.objection(left.getInput(), value))
                            .ifPresent(objection -> error(objection, Literals.COMPARISON__RIGHT)),
                    comparison,
                    null);
        }
    }

    private Optional<Duration> duration(Expression expression) {
        if (expression == null) {
            return Optional.empty();
        }
        namesAreVariables(expression);
        Optional<Value> value = Constants.valueOf(expression);
        if (value.isPresent() && !(value.get() instanceof Value.Time)) {
            error("this must be a duration such as 500 ms, 20 s or 5 min, not " + value.get(), expression, null);
        }
        return value.map(each -> each instanceof Value.Time time ? time.duration() : null);
    }

    private void namesAreVariables(Expression expression) {
        List<NameReference> names = expression instanceof NameReference name
                ? List.of(name)
                : Elements.inside(expression, NameReference.class);
        for (NameReference name : names) {
            if (name.getPath() != null && !NameScope.isVariable(name)) {
                unknown("name", name.getPath(), "", NameScope.variablesAt(name), name, Literals.NAME_REFERENCE__PATH);
            }
        }
    }
}
