package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Value;

/** A part that is there only when an earlier field of the group has one of some values. */
public record Conditional(String field, List<Value> values, Part part, List<FieldDefinition> members) implements Part {
    public Conditional(String field, List<Value> values, Part part) {
        this(field, List.copyOf(values), part, Members.optional(part.members()));
    }

    @Override
    public void decode(Input in) throws DecodeException {
        if (holdsFor(in.valueOf(field))) {
            part.decode(in);
        }
    }

    @Override
    public void encode(Output out) {
        if (holdsFor(out.written(field))) {
            part.encode(out);
        }
    }

    private boolean holdsFor(Value value) {
        return value != null && values.contains(value);
    }
}
