package org.rung.protocol;

import java.util.List;
import java.util.Optional;

/** What a field can hold. */
public sealed interface FieldType {
    /** One meaning of a number: {@code name} for the language, {@code title} for people. */
    record NamedValue(long number, String name, String title) {}

    record Int(long min, long max, List<NamedValue> names) implements FieldType {
        public Optional<NamedValue> named(String name) {
            return names.stream().filter(value -> value.name().equals(name)).findFirst();
        }

        public Optional<NamedValue> meaningOf(long number) {
            for (int i = 0; i < names.size(); i++) {
                if (names.get(i).number() == number) {
                    return Optional.of(names.get(i));
                }
            }
            return Optional.empty();
        }
    }

    /** Characters out of {@code alphabet}; an empty alphabet allows any. */
    record Text(String alphabet, int maxLength) implements FieldType {}

    record Bytes(int maxLength) implements FieldType {}

    /** Members; in a {@code choice} exactly one of them is present. */
    record Group(List<FieldDefinition> members, boolean choice) implements FieldType {
        public static final Group EMPTY = new Group(List.of(), false);

        public Optional<FieldDefinition> member(String name) {
            // Each field of a decoded capture is looked up here, and a string's hash is cached.
            int hash = name.hashCode();
            for (int i = 0; i < members.size(); i++) {
                FieldDefinition member = members.get(i);
                if (member.name().hashCode() == hash && member.name().equals(name)) {
                    return Optional.of(member);
                }
            }
            return Optional.empty();
        }

        /** The definition at a dotted path. */
        public Optional<FieldDefinition> find(String path) {
            int dot = path.indexOf('.');
            return dot < 0
                    ? member(path)
                    : member(path.substring(0, dot))
                            .flatMap(head -> head.members().find(path.substring(dot + 1)));
        }

        public List<String> names() {
            return members.stream().map(FieldDefinition::name).toList();
        }
    }
}
