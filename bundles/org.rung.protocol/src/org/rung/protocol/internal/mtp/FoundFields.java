package org.rung.protocol.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.Decoded;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** The fields and the defects that have been found so far in the octets of one message. */
final class FoundFields {
    private final List<Field> fields = new ArrayList<>();
    private final List<String> defects = new ArrayList<>();

    FoundFields number(String name, long number, int offset, int length) {
        return add(new Field(name, Value.of(number), offset, length));
    }

    FoundFields octets(String name, Octets octets, int offset) {
        return add(new Field(name, Value.of(octets), offset, octets.length()));
    }

    FoundFields add(Field field) {
        fields.add(field);
        return this;
    }

    FoundFields defect(String defect) {
        defects.add(defect);
        return this;
    }

    Decoded as(String type) {
        return new Decoded(new Message(type, new Value.Group(fields)), List.copyOf(defects));
    }
}
