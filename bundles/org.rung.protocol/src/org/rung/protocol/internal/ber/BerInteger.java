package org.rung.protocol.internal.ber;

import java.math.BigInteger;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/** The contents of an INTEGER or an ENUMERATED. */
public record BerInteger(FieldDefinition field) implements Part {
    static long read(Input in) throws DecodeException {
        if (in.remaining() == 0 || in.remaining() > Long.BYTES) {
            throw in.problem("an integer has " + in.remaining() + " octets, not 1 to " + Long.BYTES);
        }
        return new BigInteger(in.take(in.remaining(), "an integer").toArray()).longValue();
    }

    static Octets octetsOf(long number) {
        return Octets.of(BigInteger.valueOf(number).toByteArray());
    }

    @Override
    public List<FieldDefinition> members() {
        return List.of(field);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start = in.position();
        in.addChecked(field, read(in), start);
    }

    @Override
    public void encode(Output out) {
        out.write(octetsOf(out.number(field)));
    }
}
