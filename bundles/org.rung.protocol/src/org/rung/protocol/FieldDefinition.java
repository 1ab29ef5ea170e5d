package org.rung.protocol;

import java.util.Optional;

/**
 * A parameter, an information element or a field of one.
 *
 * @param name as the language writes it, such as {@code calledPartyNumber}
 * @param title as the standard writes it, such as "Called party number"
 * @param coding where it stands in the octets, for people: "parameter 0x04", "octet 1, bits 1-7"
 * @param defaultValue what is sent for a mandatory field that a purpose leaves unsaid
 * @param key whether a ladder shows the value beside the arrow
 * @param unverified why the coding is not known for certain, if it is not
 */
public record FieldDefinition(
        String name,
        String title,
        String coding,
        FieldType type,
        Presence presence,
        Optional<Value> defaultValue,
        boolean key,
        Optional<String> unverified) {

    public enum Presence {
        MANDATORY,
        OPTIONAL,
        /** Optional, and allowed more than once. */
        REPEATABLE
    }

    /** The members of a group; none for any other type. */
    public FieldType.Group members() {
        return type instanceof FieldType.Group group ? group : FieldType.Group.EMPTY;
    }

    /** A value of this field for people: {@code 16 (normal call clearing)}. */
    public String describe(Value value) {
        if (value instanceof Value.Int integer && type instanceof FieldType.Int numbers) {
            return numbers.meaningOf(integer.number())
                    .map(named -> value + " (" + named.title() + ")")
                    .orElse(value.toString());
        }
        return value.toString();
    }
}
