package org.rung.protocol;

/**
 * A named value. A decoded field also tells which octets of its message it came from; that place is no part of its
 * identity, and its length is 0 in a field that was built rather than decoded.
 */
public record Field(String name, Value value, int offset, int length) {
    public Field(String name, Value value) {
        this(name, value, 0, 0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Field field && name.equals(field.name) && value.equals(field.value);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + value.hashCode();
    }

    @Override
    public String toString() {
        return name + (value instanceof Value.Group ? " " : " = ") + value;
    }
}
