package org.rung.model.query;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rung.model.Argument;
import org.rung.model.Callable;
import org.rung.model.Expression;
import org.rung.model.Invocation;
import org.rung.model.Parameter;

/** Pairs arguments with parameters, and words requests. */
public final class Invocations {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private Invocations() {}

    /** The parameter that an argument is for: the one it names, or else the one at its position. */
    public static Optional<Parameter> parameterOf(Callable callee, Invocation invocation, Argument argument) {
        List<Parameter> parameters = callee.getParameters();
        if (argument.getName() != null) {
            return parameters.stream()
                    .filter(parameter -> argument.getName().equals(parameter.getName()))
                    .findFirst();
        }
        int position = invocation.getArguments().indexOf(argument);
        return position < parameters.size() ? Optional.of(parameters.get(position)) : Optional.empty();
    }

    /** What a parameter gets: its argument, or else its default. */
    public static Optional<Expression> valueOf(Callable callee, Invocation invocation, Parameter parameter) {
        return invocation.getArguments().stream()
                .filter(argument -> parameterOf(callee, invocation, argument).equals(Optional.of(parameter)))
                .map(Argument::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(parameter.getDefaultValue()));
    }

    public static List<String> placeholders(String wording) {
        return PLACEHOLDER
                .matcher(wording)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The callee's title with each {@code {parameter}} filled in; arguments that it does not mention follow in brackets. */
    public static String wording(Callable callee, Function<String, Optional<String>> argument) {
        String title = Elements.titleOf(callee);
        List<String> mentioned = placeholders(title);
        String filled = PLACEHOLDER
                .matcher(title)
                .replaceAll(match ->
                        Matcher.quoteReplacement(argument.apply(match.group(1)).orElse(match.group())));
        List<String> rest = callee.getParameters().stream()
                .map(Parameter::getName)
                .filter(name -> !mentioned.contains(name))
                .flatMap(name -> argument.apply(name).map(value -> name + " " + value).stream())
                .toList();
        return rest.isEmpty() ? filled : filled + " (" + String.join(", ", rest) + ")";
    }
}
