package org.rung.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One row of a message as people read it, with the rows below it.
 *
 * @param path the dotted name that a purpose would use
 * @param value the value and its meaning; empty for a group
 */
public record FieldTree(String path, String title, String value, int offset, int length, List<FieldTree> children) {
    private static final int SHORT_TABLE = 14;

    public static List<FieldTree> of(Protocol protocol, Message message) {
        return rows("", typeOf(protocol, message), message.fields());
    }

    /** The few values that a ladder shows beside the arrow. */
    public static List<String> keyValues(Protocol protocol, Message message) {
        List<String> values = new ArrayList<>();
        collectKeys(typeOf(protocol, message), message.fields(), "", values);
        return values;
    }

    private static FieldType.Group typeOf(Protocol protocol, Message message) {
        return protocol.message(message.type()).map(MessageDefinition::fields).orElse(FieldType.Group.EMPTY);
    }

    private static FieldType.Group membersOf(Optional<FieldDefinition> definition) {
        return definition.map(FieldDefinition::members).orElse(FieldType.Group.EMPTY);
    }

    private static String describe(Optional<FieldDefinition> definition, Value value) {
        return definition.isPresent() ? definition.get().describe(value) : value.toString();
    }

    private static List<FieldTree> rows(String prefix, FieldType.Group type, Value.Group group) {
        List<FieldTree> rows = new ArrayList<>();
        for (Field field : group.fields()) {
            Optional<FieldDefinition> definition = type.member(field.name());
            String path = prefix + field.name();
            String title = definition.map(FieldDefinition::title).orElse(field.name());
            rows.add(
                    field.value() instanceof Value.Group inner
                            ? new FieldTree(
                                    path,
                                    title,
                                    "",
                                    field.offset(),
                                    field.length(),
                                    rows(path + ".", membersOf(definition), inner))
                            : new FieldTree(
                                    path,
                                    title,
                                    describe(definition, field.value()),
                                    field.offset(),
                                    field.length(),
                                    List.of()));
        }
        return rows;
    }

    private static void collectKeys(FieldType.Group type, Value.Group group, String element, List<String> values) {
        for (Field field : group.fields()) {
            Optional<FieldDefinition> definition = type.member(field.name());
            String name = element.isEmpty() ? field.name() : element;
            if (field.value() instanceof Value.Group inner) {
                int before = values.size();
                collectKeys(membersOf(definition), inner, field.name(), values);
                if (values.size() == before
                        && definition.filter(FieldDefinition::key).isPresent()) {
                    values.add(field.name());
                }
            } else if (definition.filter(FieldDefinition::key).isPresent()) {
                values.add(name + " " + brief(definition.get(), field.value()));
            }
        }
    }

    /** People know the values of a long table, such as causes, by their numbers, and those of a short one by their names. */
    private static String brief(FieldDefinition field, Value value) {
        if (value instanceof Value.Int integer
                && field.type() instanceof FieldType.Int numbers
                && numbers.names().size() <= SHORT_TABLE) {
            return numbers.meaningOf(integer.number())
                    .map(FieldType.NamedValue::name)
                    .orElse(value.plain());
        }
        return value.plain();
    }
}
