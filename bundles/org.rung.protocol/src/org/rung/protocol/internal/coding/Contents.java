package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/**
 * The whole contents of something whose length is known. Since the rest of the message can still be read, a fault in
 * here is a defect and no error, and the octets concerned are kept.
 */
public record Contents(Part part, List<FieldDefinition> members) implements Part {
    public static final FieldDefinition SURPLUS = Members.optionalBytes("extraOctets", "Octets beyond the end");
    private static final FieldDefinition INVALID = Members.optionalBytes("invalidContents", "Invalid contents");

    public Contents(Part part) {
        this(part, Members.plus(part.members(), SURPLUS, INVALID));
    }

    public static void keepSurplus(Input in) {
        if (in.remaining() > 0) {
            in.defect(in.surplus());
            in.addRest(SURPLUS.name());
        }
    }

    @Override
    public void decode(Input in) {
        int start = in.position();
        try {
            part.decode(in);
            keepSurplus(in);
        } catch (DecodeException invalid) {
            in.defect(in.subject() + " is invalid at " + invalid.getMessage());
            in.forgetFields();
            in.moveTo(start);
            in.addRest(INVALID.name());
        }
    }

    @Override
    public void encode(Output out) {
        if (out.has(INVALID.name())) {
            out.write(out.bytes(INVALID));
            out.dropFields();
        } else {
            part.encode(out);
            out.write(out.bytes(SURPLUS));
        }
    }
}
