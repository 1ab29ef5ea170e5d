package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/** Parts that follow each other. */
public record Series(List<Part> parts, List<FieldDefinition> members) implements Part {
    public static Part of(List<Part> parts) {
        return parts.size() == 1 ? parts.get(0) : new Series(List.copyOf(parts), Members.of(parts));
    }

    @Override
    public void decode(Input in) throws DecodeException {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).decode(in);
        }
    }

    @Override
    public void encode(Output out) {
        for (Part part : parts) {
            part.encode(out);
        }
    }

    @Override
    public boolean startsAt(Input in) {
        return !parts.isEmpty() && parts.get(0).startsAt(in);
    }
}
