package org.rung.protocol.internal.coding;

import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/** Some neighbouring bits of a {@link Word}. */
public sealed interface Bits {
    /** The bits in their place. */
    long mask();

    void read(long value, Input in, int start) throws DecodeException;

    long write(Output out);

    record Numeric(long mask, FieldDefinition field) implements Bits {
        @Override
        public void read(long value, Input in, int start) throws DecodeException {
            in.addChecked(field, value, start);
        }

        @Override
        public long write(Output out) {
            return out.number(field);
        }
    }

    record Constant(long mask, long expected) implements Bits {
        @Override
        public void read(long value, Input in, int start) throws DecodeException {
            if (value != expected) {
                throw new DecodeException(start, in.subject() + " must have " + expected + " here, not " + value);
            }
        }

        @Override
        public long write(Output out) {
            return expected;
        }
    }

    /** The odd/even indicator of the digits that follow. */
    record Odd(long mask) implements Bits {
        @Override
        public void read(long value, Input in, int start) {
            in.announceOdd((int) value & 1);
        }

        @Override
        public long write(Output out) {
            return Digits.countIn(out.given()) % 2;
        }
    }

    /** The number of the digits that follow. */
    record Count(long mask) implements Bits {
        @Override
        public void read(long value, Input in, int start) {
            in.announceDigits((int) Math.min(value, Short.MAX_VALUE));
        }

        @Override
        public long write(Output out) {
            int count = Digits.countIn(out.given());
            long most = mask >>> Long.numberOfTrailingZeros(mask);
            if (count > most) {
                throw out.problem("there is room for " + most + " digits, not " + count);
            }
            return count;
        }
    }
}
