package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/** One or more octets that are divided into bits. Bits that nothing describes are kept in a spare field, if any is set. */
public final class Word implements Part {
    private final int size;
    private final boolean lowFirst;
    private final Bits[] bits;
    private final long spareMask;
    private final FieldDefinition spare;
    private final List<FieldDefinition> members;

    /** @param usable the bits that are not an extension indicator */
    public Word(int size, boolean lowFirst, long usable, List<Bits> bits, String spareName) {
        this.size = size;
        this.lowFirst = lowFirst;
        this.bits = bits.toArray(new Bits[0]);
        List<FieldDefinition> fields = new ArrayList<>();
        long free = usable;
        for (Bits some : bits) {
            free &= ~some.mask();
            if (some instanceof Bits.Numeric numeric) {
                fields.add(numeric.field());
            }
        }
        spareMask = free;
        spare = Members.optionalNumber(spareName, "Spare bits", free);
        if (free != 0) {
            fields.add(spare);
        }
        members = List.copyOf(fields);
    }

    @Override
    public List<FieldDefinition> members() {
        return members;
    }

    @Override
    public void decode(Input in) throws DecodeException {
        read(in);
    }

    long read(Input in) throws DecodeException {
        int start = in.position();
        String what = members.isEmpty() ? "its fixed bits" : members.get(0).name();
        in.require(size, what);
        long word = 0;
        for (int i = 0; i < size; i++) {
            word |= (long) in.octet(what) << shiftOf(i);
        }
        for (Bits some : bits) {
            some.read((word & some.mask()) >>> Long.numberOfTrailingZeros(some.mask()), in, start);
        }
        if ((word & spareMask) != 0) {
            in.add(spare.name(), word & spareMask, start);
        }
        return word;
    }

    @Override
    public void encode(Output out) {
        long word = compose(out);
        for (int i = 0; i < size; i++) {
            out.write((int) (word >>> shiftOf(i)));
        }
    }

    long compose(Output out) {
        long word = spareMask != 0 && out.has(spare.name()) ? out.number(spare) : 0;
        if ((word & ~spareMask) != 0) {
            throw out.problem(spare.name() + " may set only the bits 0x" + Long.toHexString(spareMask));
        }
        for (Bits some : bits) {
            word |= some.write(out) << Long.numberOfTrailingZeros(some.mask());
        }
        return word;
    }

    private int shiftOf(int index) {
        return Byte.SIZE * (lowFirst ? index : size - 1 - index);
    }

    @Override
    public boolean startsAt(Input in) {
        for (Bits some : bits) {
            if (size == 1
                    && some instanceof Bits.Constant constant
                    && (in.peek() & some.mask()) != constant.expected() << Long.numberOfTrailingZeros(some.mask())) {
                return false;
            }
        }
        return in.remaining() > 0;
    }
}
