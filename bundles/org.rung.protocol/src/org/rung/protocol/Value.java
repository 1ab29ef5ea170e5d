package org.rung.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.Durations;
import org.rung.core.Octets;

/** The value of a field, a PIXIT input, a bed setting or an argument. Prints as the language writes it. */
public sealed interface Value {
    static Value of(long number) {
        return new Int(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(Octets octets) {
        return new Bytes(octets);
    }

    static Value of(Duration duration) {
        return new Time(duration);
    }

    /** The value for a sentence or a command: as {@code toString}, but text and octets stand bare. */
    default String plain() {
        if (this instanceof Text text) {
            return text.text();
        }
        return this instanceof Bytes bytes ? bytes.octets().toString() : toString();
    }

    record Int(long number) implements Value {
        @Override
        public String toString() {
            return Long.toString(number);
        }
    }

    /** Digits, a name or other characters. */
    record Text(String text) implements Value {
        @Override
        public String toString() {
            return '"' + text + '"';
        }
    }

    record Bytes(Octets octets) implements Value {
        @Override
        public String toString() {
            return "hex \"" + octets + '"';
        }
    }

    record Time(Duration duration) implements Value {
        @Override
        public String toString() {
            return Durations.format(duration);
        }
    }

    /** Fields in the order of the octets. A name may occur more than once. Paths join names with dots. */
    record Group(List<Field> fields) implements Value {
        public static final Group EMPTY = new Group(List.of());

        public Group {
            fields = List.copyOf(fields);
        }

        /** Every occurrence of a direct member. */
        public List<Value> all(String name) {
            List<Value> found = new ArrayList<>(1);
            for (Field field : fields) {
                if (field.name().equals(name)) {
                    found.add(field.value());
                }
            }
            return found;
        }

        /** The value at a path, taking the first occurrence at each level. */
        public Optional<Value> find(String path) {
            int dot = path.indexOf('.');
            int index = indexOf(dot < 0 ? path : path.substring(0, dot));
            if (index < 0) {
                return Optional.empty();
            }
            Value member = fields.get(index).value();
            if (dot < 0) {
                return Optional.of(member);
            }
            return member instanceof Group group ? group.find(path.substring(dot + 1)) : Optional.empty();
        }

        public boolean has(String path) {
            return find(path).isPresent();
        }

        public Optional<Long> number(String path) {
            return find(path).map(value -> value instanceof Int integer ? integer.number() : null);
        }

        public Optional<String> text(String path) {
            return find(path).map(value -> value instanceof Text text ? text.text() : null);
        }

        public Optional<Octets> octets(String path) {
            return find(path).map(value -> value instanceof Bytes bytes ? bytes.octets() : null);
        }

        public Optional<Duration> duration(String path) {
            return find(path).map(value -> value instanceof Time time ? time.duration() : null);
        }

        public Optional<Group> group(String path) {
            return find(path).map(value -> value instanceof Group group ? group : null);
        }

        /** Sets the first occurrence at a path, creating what is missing. */
        public Group with(String path, Value value) {
            int dot = path.indexOf('.');
            String name = dot < 0 ? path : path.substring(0, dot);
            Value member = dot < 0 ? value : group(name).orElse(EMPTY).with(path.substring(dot + 1), value);
            int index = indexOf(name);
            if (index < 0) {
                return plus(name, member);
            }
            List<Field> changed = new ArrayList<>(fields);
            changed.set(index, new Field(name, member));
            return new Group(changed);
        }

        public Group with(String path, long number) {
            return with(path, Value.of(number));
        }

        public Group with(String path, String text) {
            return with(path, Value.of(text));
        }

        /** Appends one more occurrence of a direct member. */
        public Group plus(String name, Value value) {
            List<Field> longer = new ArrayList<>(fields);
            longer.add(new Field(name, value));
            return new Group(longer);
        }

        /** Removes every occurrence of the last name of a path. */
        public Group without(String path) {
            int dot = path.indexOf('.');
            if (dot < 0) {
                return new Group(fields.stream()
                        .filter(field -> !field.name().equals(path))
                        .toList());
            }
            String name = path.substring(0, dot);
            return group(name)
                    .map(inner -> with(name, inner.without(path.substring(dot + 1))))
                    .orElse(this);
        }

        private int indexOf(String name) {
            for (int i = 0; i < fields.size(); i++) {
                if (fields.get(i).name().equals(name)) {
                    return i;
                }
            }
            return -1;
        }

        @Override
        public String toString() {
            return fields.stream().map(Field::toString).collect(Collectors.joining(", ", "{ ", " }"));
        }
    }
}
