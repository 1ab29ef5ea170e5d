package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Value;

/** A part whose fields form a group with a name of its own. */
public record Nested(FieldDefinition definition, Part part) implements Part {
    @Override
    public List<FieldDefinition> members() {
        return List.of(definition);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start = in.position();
        Input inner = in.inner(definition.name(), start, in.limit());
        part.decode(inner);
        in.moveTo(inner.position());
        in.add(definition.name(), inner.group(), start);
    }

    @Override
    public void encode(Output out) {
        Value given = out.take(definition.name()).orElse(Value.Group.EMPTY);
        out.write(out.inner(definition.name(), given).encode(part));
    }

    @Override
    public boolean startsAt(Input in) {
        return part.startsAt(in);
    }
}
