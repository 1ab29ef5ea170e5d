package org.rung.engine;

import java.util.Map;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.model.CodeAssignment;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.model.NameReference;
import org.rung.model.query.Expressions;
import org.rung.model.query.Locations;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/**
 * The PIXIT of a run.
 *
 * @param given the values that the user gave, by name; the other inputs have their defaults
 * @param comparable false if nobody has said that the values hold for the traffic, as for a capture without a PIXIT;
 *     fields are then not compared with them
 */
public record Inputs(Map<String, Value> given, boolean comparable) {
    public static final Inputs DEFAULTS = new Inputs(Map.of(), true);
    public static final Inputs UNKNOWN = new Inputs(Map.of(), false);

    public boolean isGiven(Input input) {
        return given.containsKey(input.getName());
    }

    /** @throws InputException if the input has neither a given value nor a default */
    public Value value(Input input) {
        if (isGiven(input)) {
            return given.get(input.getName());
        }
        return input.getDefaultValue() == null
                ? Expressions.Environment.DEFAULTS.input(input)
                : evaluate(input.getDefaultValue());
    }

    /** The value of an expression that depends on nothing but inputs. */
    public Value evaluate(Expression expression) {
        return Expressions.evaluate(expression, new Expressions.Environment() {
            @Override
            public Value input(Input input) {
                return value(input);
            }

            @Override
            public Value name(NameReference reference) {
                return DEFAULTS.name(reference);
            }
        });
    }

    /** Why the value in force is not known to be right, if it is not. */
    public Optional<String> caveat(Input input) {
        if (isGiven(input)) {
            return Optional.empty();
        }
        return input.getPlaceholder() != null
                ? Optional.of("placeholder: " + input.getPlaceholder())
                : Optional.ofNullable(input.getUnverified()).map(why -> "unverified: " + why);
    }

    /** The protocol of a suite: its dictionary, with the additions and the codes that the suite gives. */
    public Protocol protocolOf(Vocabulary vocabulary) {
        Protocol protocol =
                vocabulary.dictionary().orElseThrow(() -> new InputException("the suite names no protocol"));
        for (CodeAssignment code : vocabulary.all(CodeAssignment.class)) {
            Value value = evaluate(code.getValue());
            try {
                protocol = protocol.withCode(code.getItem(), value);
            } catch (InputException unusable) {
                throw new InputException(Locations.of(code), unusable.problem());
            }
        }
        return protocol;
    }
}
