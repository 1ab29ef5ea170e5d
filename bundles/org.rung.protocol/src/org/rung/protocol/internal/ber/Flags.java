package org.rung.protocol.internal.ber;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Members;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/** The contents of a BIT STRING of up to 32 bits, each named bit being a field. Bit 0 is the top bit of the first octet. */
public record Flags(List<NamedValue> bits, List<FieldDefinition> members) implements Part {
    private static final FieldDefinition OTHERS = Members.optionalNumber("otherFlags", "Other bits", 0xffffffffL);

    public static Flags of(List<NamedValue> bits) {
        List<FieldDefinition> members = new ArrayList<>();
        for (NamedValue bit : bits) {
            members.add(Members.field(bit.name(), bit.title(), new FieldType.Int(0, 1, List.of()), Presence.MANDATORY));
        }
        return new Flags(List.copyOf(bits), Members.plus(members, OTHERS));
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start = in.position();
        int unused = in.octet("the count of unused bits");
        int length = Byte.SIZE * in.remaining() - unused;
        if (unused >= Byte.SIZE || length < 1 || length > Integer.SIZE) {
            throw new DecodeException(start, "a bit string must have 1 to " + Integer.SIZE + " bits");
        }
        Octets octets = in.take(in.remaining(), "the bits");
        long set = 0;
        for (int bit = 0; bit < length; bit++) {
            set |= (long) (octets.get(bit / Byte.SIZE) >> (7 - bit % Byte.SIZE) & 1) << bit;
        }
        for (NamedValue bit : bits) {
            in.add(bit.name(), set >> bit.number() & 1, start);
            set &= ~(1L << bit.number());
        }
        if (set != 0) {
            in.add(OTHERS.name(), set, start);
        }
    }

    @Override
    public void encode(Output out) {
        long set = out.number(OTHERS);
        for (int i = 0; i < bits.size(); i++) {
            set |= out.number(members.get(i)) << bits.get(i).number();
        }
        int length = Long.SIZE - Long.numberOfLeadingZeros(set | 1);
        out.write(-length & 7);
        for (int bit = 0; bit < length; bit += Byte.SIZE) {
            out.write(Integer.reverse((int) (set >> bit)) >>> 24);
        }
    }
}
