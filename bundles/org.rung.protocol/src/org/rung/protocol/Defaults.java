package org.rung.protocol;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.FieldDefinition.Presence;

/** Gives mandatory fields that were left unsaid their valid defaults. */
public final class Defaults {
    private Defaults() {}

    public static Message complete(Protocol protocol, Message message) {
        MessageDefinition definition = protocol.message(message.type())
                .orElseThrow(() -> new EncodeException(protocol.title() + " has no message " + message.type()));
        return new Message(message.type(), complete(definition.fields(), message.fields()));
    }

    /** Completes a group and each group in it. An empty choice gets its first alternative. */
    public static Value.Group complete(FieldType.Group type, Value.Group given) {
        List<Field> fields = new ArrayList<>(type.members().size());
        for (Field field : given.fields()) {
            FieldDefinition member = type.member(field.name()).orElse(null);
            fields.add(
                    member != null && field.value() instanceof Value.Group inner
                            ? new Field(field.name(), complete(member.members(), inner))
                            : field);
        }
        for (FieldDefinition member : type.members()) {
            boolean needed = type.choice()
                    ? fields.isEmpty()
                    : member.presence() == Presence.MANDATORY && !given.has(member.name());
            if (needed) {
                fields.add(new Field(member.name(), valueFor(member)));
            }
        }
        return new Value.Group(fields);
    }

    /** A valid value for a field that must be present but is not otherwise described. */
    public static Value valueFor(FieldDefinition field) {
        Value value = field.defaultValue().orElseGet(() -> least(field.type()));
        return value instanceof Value.Group group ? complete(field.members(), group) : value;
    }

    private static Value least(FieldType type) {
        if (type instanceof FieldType.Int numbers) {
            return Value.of(Math.max(0, numbers.min()));
        }
        if (type instanceof FieldType.Text) {
            return Value.of("");
        }
        return type instanceof FieldType.Bytes ? Value.of(Octets.EMPTY) : Value.Group.EMPTY;
    }
}
