package org.rung.protocol.internal.dictionary;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;

/** The group whose parts are being compiled: it numbers their octets and knows the fields so far. */
final class Scope {
    private final String sparePrefix;
    private final Map<String, FieldType.Int> numbers = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private int octets;

    Scope(String sparePrefix) {
        this.sparePrefix = sparePrefix;
    }

    Scope() {
        this("spare");
    }

    /** The number of the first of the next {@code count} octets, from 1. */
    String nextOctets(int count) {
        octets += count;
        return Integer.toString(octets - count + 1);
    }

    String spareName(String octet) {
        return sparePrefix.concat(octet);
    }

    FieldDefinition declare(FieldDefinition field, Words words) {
        if (!names.add(field.name())) {
            throw words.error("there is already a field named '" + field.name() + "'");
        }
        if (field.type() instanceof FieldType.Int type) {
            numbers.put(field.name(), type);
        }
        return field;
    }

    FieldType.Int number(String name, Words reference) {
        if (!numbers.containsKey(name)) {
            throw reference.unknown("earlier field", name, new TreeSet<>(numbers.keySet()));
        }
        return numbers.get(name);
    }

    Set<String> names() {
        return Set.copyOf(names);
    }

    /** Ends a branch: another branch may use its names again. */
    void keepOnly(Set<String> earlier) {
        names.retainAll(earlier);
    }
}
