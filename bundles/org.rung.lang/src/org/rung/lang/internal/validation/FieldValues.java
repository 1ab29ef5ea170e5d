package org.rung.lang.internal.validation;

import java.util.Optional;
import org.rung.core.Names;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** Whether a field can hold a value. */
final class FieldValues {
    private FieldValues() {}

    static String kindOf(FieldDefinition field) {
        if (field.type() instanceof FieldType.Int) {
            return "a number";
        }
        if (field.type() instanceof FieldType.Text) {
            return "a text in quotes";
        }
        return field.type() instanceof FieldType.Bytes
                ? "octets such as hex \"80 90\""
                : "fields of its own (" + String.join(", ", field.members().names()) + ")";
    }

    /** {@code anySize} lets a value lie outside the field's range, as a bound or in a message that is meant to be invalid. */
    static Optional<String> objection(FieldDefinition field, Value value, boolean anySize) {
        String name = "'" + field.name() + "' ";
        if (field.type() instanceof FieldType.Int numbers && value instanceof Value.Int integer) {
            return unless(
                    anySize || integer.number() >= numbers.min() && integer.number() <= numbers.max(),
                    name + "holds a number from " + numbers.min() + " to " + numbers.max() + ", not " + value);
        }
        if (field.type() instanceof FieldType.Int numbers
                && value instanceof Value.Text text
                && numbers.named(text.text()).isPresent()) {
            return Optional.empty();
        }
        if (field.type() instanceof FieldType.Text characters && value instanceof Value.Text text) {
            String alphabet = characters.alphabet();
            return unless(
                            anySize
                                    || alphabet.isEmpty()
                                    || text.text().chars().allMatch(c -> alphabet.indexOf(c) >= 0),
                            name + "holds only the characters " + alphabet + ", not " + value)
                    .or(() -> unless(
                            anySize || text.text().length() <= characters.maxLength(),
                            name + "holds at most " + Names.count(characters.maxLength(), "character")));
        }
        if (field.type() instanceof FieldType.Bytes limit && value instanceof Value.Bytes bytes) {
            return unless(
                    anySize || bytes.octets().length() <= limit.maxLength(),
                    name + "holds at most " + Names.count(limit.maxLength(), "octet"));
        }
        return Optional.of(name + "holds " + kindOf(field) + ", not " + value);
    }

    private static Optional<String> unless(boolean fine, String objection) {
        return fine ? Optional.empty() : Optional.of(objection);
    }
}
