package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/** A part that is read if it comes, and written if one of its fields is given. */
public record OptionalPart(Part part, List<FieldDefinition> members) implements Part {
    public OptionalPart(Part part) {
        this(part, Members.optional(part.members()));
    }

    @Override
    public void decode(Input in) throws DecodeException {
        if (part.startsAt(in)) {
            part.decode(in);
        }
    }

    @Override
    public void encode(Output out) {
        if (out.hasAny(members)) {
            part.encode(out);
        }
    }
}
