package org.rung.protocol.internal.mtp;

import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** A field on its way to being defined. */
record FieldSketch(String name, String title, String coding, FieldType type, boolean key) {
    static FieldSketch number(String name, String title, String coding, long max, FieldType.NamedValue... names) {
        return new FieldSketch(name, title, coding, new FieldType.Int(0, max, List.of(names)), false);
    }

    static FieldSketch octets(String name, String title, String coding, int maxLength) {
        return new FieldSketch(name, title, coding, new FieldType.Bytes(maxLength), false);
    }

    /** Shown beside the arrow in a ladder. */
    FieldSketch shown() {
        return new FieldSketch(name, title, coding, type, true);
    }

    FieldDefinition usually(long number) {
        return define(Presence.MANDATORY, Optional.of(Value.of(number)));
    }

    FieldDefinition usually(Octets octets) {
        return define(Presence.MANDATORY, Optional.of(Value.of(octets)));
    }

    FieldDefinition optional() {
        return define(Presence.OPTIONAL, Optional.empty());
    }

    private FieldDefinition define(Presence presence, Optional<Value> usual) {
        return new FieldDefinition(name, title, coding, type, presence, usual, key, Optional.empty());
    }
}
