package org.rung.lang.internal;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into the values of the model. */
public class ValueConverters extends AbstractDeclarativeValueConverterService {
    private static final Pattern LINE_BREAK = Pattern.compile("\\h*+\\R\\s*+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");
    private static final IValueConverter<String> WORD =
            converter(token -> token.replaceAll("[\\s^]", ""), word -> word);

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return converter(ValueConverters::unquote, ValueConverters::quote);
    }

    @ValueConverter(rule = "ItemName")
    public IValueConverter<String> itemName() {
        return converter(token -> token.startsWith("\"") ? unquote(token) : token.replace("^", ""), name -> name);
    }

    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return WORD;
    }

    @ValueConverter(rule = "FieldPath")
    public IValueConverter<String> fieldPath() {
        return WORD;
    }

    @ValueConverter(rule = "MessageName")
    public IValueConverter<String> messageName() {
        return WORD;
    }

    @ValueConverter(rule = "PartyName")
    public IValueConverter<String> partyName() {
        return WORD;
    }

    @ValueConverter(rule = "StateName")
    public IValueConverter<String> stateName() {
        return WORD;
    }

    @ValueConverter(rule = "Mark")
    public IValueConverter<String> mark() {
        return WORD;
    }

    @ValueConverter(rule = "Number")
    public IValueConverter<Long> number() {
        return converter(
                token -> token.startsWith("0x")
                        ? Long.parseLong(token.substring(2), 16)
                        : Long.parseLong(token.replace(" ", "")),
                String::valueOf);
    }

    /** A text may run over several lines; each line break, with the indentation around it, is one space. */
    private static String unquote(String token) {
        String inside = token.substring(1, Math.max(1, token.length() - 1));
        return ESCAPE.matcher(LINE_BREAK.matcher(inside).replaceAll(" ")).replaceAll("$1");
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static <T> IValueConverter<T> converter(Function<String, T> read, Function<T, String> write) {
        return new IValueConverter<>() {
            @Override
            public T toValue(String token, INode node) {
                try {
                    return token == null || token.isBlank() ? null : read.apply(token.strip());
                } catch (NumberFormatException tooLarge) {
                    throw new ValueConverterException("the number " + token.strip() + " is too large", node, tooLarge);
                }
            }

            @Override
            public String toString(T value) {
                return write.apply(value);
            }
        };
    }
}
