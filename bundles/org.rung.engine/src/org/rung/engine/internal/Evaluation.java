package org.rung.engine.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.model.Callable;
import org.rung.model.Comparison;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.model.Invocation;
import org.rung.model.NameReference;
import org.rung.model.Parameter;
import org.rung.model.query.Elements;
import org.rung.model.query.Expressions;
import org.rung.model.query.Invocations;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** Reads expressions at one point of a trial. */
final class Evaluation implements Expressions.Environment {
    private final Script script;
    private final Scope scope;
    private final Bindings bindings;
    private boolean assumed;

    Evaluation(Script script, Scope scope, Bindings bindings) {
        this.script = script;
        this.scope = scope;
        this.bindings = bindings;
    }

    Value value(Expression expression) {
        return Expressions.evaluate(expression, this);
    }

    Operand operand(Expression expression) {
        assumed = false;
        Value value = value(expression);
        return new Operand(value, assumed);
    }

    /** Whether any value inside a test rests on a default that must not be compared. */
    boolean isAssumed(EObject test) {
        return !script.inputsAreComparable()
                && Elements.inside(test, Expression.class).stream()
                        .anyMatch(expression -> operand(expression).assumed());
    }

    /** The value as a field holds it: a named value becomes its number. */
    Value valueFor(FieldDefinition field, Expression expression) {
        Value value = value(expression);
        if (value instanceof Value.Text name && field.type() instanceof FieldType.Int numbers) {
            return Value.of(numbers.named(name.text())
                    .orElseThrow(() -> wrong(expression, field.name() + " has no value named " + name))
                    .number());
        }
        return value;
    }

    long number(Expression expression) {
        if (value(expression) instanceof Value.Int integer) {
            return integer.number();
        }
        throw wrong(expression, "this must be a number, not " + value(expression));
    }

    long nanos(Expression expression) {
        if (value(expression) instanceof Value.Time time) {
            return time.duration().toNanos();
        }
        throw wrong(expression, "this must be a duration, not " + value(expression));
    }

    boolean holds(Comparison comparison) {
        return Expressions.holds(
                value(comparison.getLeft()), comparison.getRelation(), value(comparison.getRight()), comparison);
    }

    /** The values of a callee's parameters, in their order; those left out are missing. */
    Map<String, Operand> arguments(Callable callee, Invocation invocation) {
        Map<String, Operand> arguments = new LinkedHashMap<>();
        for (Parameter parameter : callee.getParameters()) {
            Invocations.valueOf(callee, invocation, parameter)
                    .ifPresent(value -> arguments.put(parameter.getName(), operand(value)));
        }
        return arguments;
    }

    @Override
    public Value input(Input input) {
        assumed |= !script.inputsAreComparable();
        return script.input(input);
    }

    @Override
    public Value name(NameReference reference) {
        String path = reference.getPath();
        int dot = path.indexOf('.');
        if (dot < 0) {
            return lookUp(path, reference).orElse(Value.of(path));
        }
        String head = path.substring(0, dot);
        return lookUp(head, reference)
                .flatMap(value ->
                        value instanceof Value.Group group ? group.find(path.substring(dot + 1)) : Optional.empty())
                .orElseThrow(() -> wrong(reference, "'" + head + "' holds no " + path.substring(dot + 1)));
    }

    private Optional<Value> lookUp(String name, NameReference reference) {
        Operand parameter = scope.names().get(name);
        if (parameter != null) {
            assumed |= parameter.assumed();
            return Optional.of(parameter.value());
        }
        return Optional.ofNullable(bindings.captured().get(name))
                .or(() -> script.connection(name).map(connection -> numberOf(connection, reference)));
    }

    private Value numberOf(ConnectionDeclaration connection, NameReference reference) {
        return bindings.connectionNamed(connection.getName())
                .map(bound -> Value.of(bound.number()))
                .or(() -> Optional.ofNullable(connection.getNumber()).map(this::value))
                .orElseThrow(
                        () -> wrong(reference, "nothing has used the connection '" + connection.getName() + "' yet"));
    }

    private InputException wrong(EObject place, String problem) {
        return new InputException(scope.locate(place), problem);
    }
}
