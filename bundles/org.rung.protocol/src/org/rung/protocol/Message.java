package org.rung.protocol;

/** A message of any protocol: the name of its type in the dictionary, and its fields, those of the header included. */
public record Message(String type, Value.Group fields) {
    /** The type of a message whose code the dictionary lacks. Its fields are the header's, {@code code} and {@code octets}. */
    public static final String UNKNOWN = "UNKNOWN";

    /** The type that stands in a trace for octets that cannot be decoded. No dictionary has it, so nothing matches it. */
    public static final String MALFORMED = "MALFORMED";

    public static Message of(String type) {
        return new Message(type, Value.Group.EMPTY);
    }

    public boolean is(String otherType) {
        return type.equals(otherType);
    }

    public Message with(String path, Value value) {
        return new Message(type, fields.with(path, value));
    }

    public Message with(String path, long number) {
        return with(path, Value.of(number));
    }

    public Message with(String path, String text) {
        return with(path, Value.of(text));
    }

    public Message without(String path) {
        return new Message(type, fields.without(path));
    }

    @Override
    public String toString() {
        return fields.fields().isEmpty() ? type : type + " " + fields;
    }
}
