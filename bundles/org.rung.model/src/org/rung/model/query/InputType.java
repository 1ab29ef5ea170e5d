package org.rung.model.query;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.protocol.Value;

/** The types of PIXIT inputs. */
public enum InputType {
    NUMBER("a number"),
    DIGITS("digits in quotes"),
    TEXT("a text"),
    OCTETS("octets such as hex \"80 90\""),
    DURATION("a duration such as 20 s");

    private final String description;

    InputType(String description) {
        this.description = description;
    }

    public static Optional<InputType> of(Input input) {
        return Arrays.stream(values())
                .filter(type -> type.keyword().equals(input.getType()))
                .findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Why an input cannot have a value, if it cannot. */
    public static Optional<String> objection(Input input, Value value) {
        Optional<InputType> wrongType = of(input).filter(type -> !type.accepts(value));
        if (wrongType.isPresent()) {
            return Optional.of("'" + input.getName() + "' takes " + wrongType.get().description + ", not " + value);
        }
        Function<Expression, Value> valueOf = bound -> Expressions.evaluate(bound, Expressions.Environment.DEFAULTS);
        if (input.getAllowed().isEmpty()
                || input.getAllowed().stream().anyMatch(range -> Expressions.within(value, range, valueOf))) {
            return Optional.empty();
        }
        String allowed = Expressions.text(input.getAllowed(), valueOf.andThen(Value::toString));
        return Optional.of("'" + input.getName() + "' cannot be " + value + "; it may be " + allowed);
    }

    private boolean accepts(Value value) {
        return switch (this) {
            case NUMBER -> value instanceof Value.Int;
            case DIGITS -> value instanceof Value.Text text && text.text().matches("[0-9A-Fa-f*#]*");
            case TEXT -> value instanceof Value.Text;
            case OCTETS -> value instanceof Value.Bytes;
            case DURATION -> value instanceof Value.Time;
        };
    }
}
