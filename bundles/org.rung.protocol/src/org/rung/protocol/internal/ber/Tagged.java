package org.rung.protocol.internal.ber;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/** A part that is the contents of a value with a one-octet tag. */
public record Tagged(int identifier, Part part) implements Part {
    @Override
    public List<FieldDefinition> members() {
        return part.members();
    }

    @Override
    public FieldType.Group type() {
        return part.type();
    }

    @Override
    public void decode(Input in) throws DecodeException {
        if (!startsAt(in)) {
            String what = members().isEmpty() ? "" : " of " + members().get(0).name();
            throw in.problem(in.subject() + " lacks the tag 0x" + Integer.toHexString(identifier) + what);
        }
        Input contents = Tlv.read(in).contents();
        part.decode(contents);
        contents.requireEnd();
    }

    @Override
    public void encode(Output out) {
        Output contents = out.slice();
        part.encode(contents);
        Tlv.write(out, identifier, contents.octets());
    }

    @Override
    public boolean startsAt(Input in) {
        return in.peek() == identifier;
    }
}
