package org.rung.protocol.internal.ber;

import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Output;

/**
 * One value in the basic encoding rules.
 *
 * @param identifier the first identifier octet
 * @param number the tag's number, which may have taken further octets
 */
record Tlv(int identifier, int number, int start, Input contents) {
    static final int INTEGER = 0x02;
    static final int OBJECT_IDENTIFIER = 0x06;
    static final int CONSTRUCTED = 0x20;
    static final int HIGH_TAG = 0x1f;
    static final int MAX_DEPTH = 24;
    private static final int INDEFINITE = 0x80;

    /** Reads past the value. Fields that are read from its contents go to the group of {@code in}. */
    static Tlv read(Input in) throws DecodeException {
        return read(in, 0);
    }

    static Tlv read(Input in, int depth) throws DecodeException {
        if (depth > MAX_DEPTH) {
            throw in.problem("values are nested more than " + MAX_DEPTH + " deep");
        }
        int start = in.position();
        int identifier = in.octet("a tag");
        long number = (identifier & HIGH_TAG) == HIGH_TAG ? readBase128(in) : identifier & HIGH_TAG;
        if (number > Integer.MAX_VALUE) {
            throw new DecodeException(start, "the tag is too large");
        }
        int first = in.octet("a length");
        Input contents = first == INDEFINITE ? upToEndMark(in, identifier, depth) : counted(in, first);
        return new Tlv(identifier, (int) number, start, contents);
    }

    private static Input counted(Input in, int first) throws DecodeException {
        int length = first < INDEFINITE ? first : 0;
        for (int i = INDEFINITE; i < first; i++) {
            length = Math.min(length << Byte.SIZE | in.octet("the rest of a length"), 1 << 20);
        }
        in.require(length, "a value");
        in.moveTo(in.position() + length);
        return in.slice(in.position() - length, in.position());
    }

    private static Input upToEndMark(Input in, int identifier, int depth) throws DecodeException {
        int from = in.position();
        boolean primitive = (identifier & CONSTRUCTED) == 0;
        if (primitive) {
            in.defect("a primitive value at octet " + (from - 1) + " has an indefinite length");
        }
        while (in.peek() != 0) {
            in.require(1, "the end of a value of indefinite length");
            if (primitive) {
                in.moveTo(in.position() + 1);
            } else {
                read(in, depth + 1);
            }
        }
        int to = in.position();
        if (in.take(2, "the end mark").get(1) != 0) {
            throw new DecodeException(to, "an end mark must be two zeros");
        }
        return in.slice(from, to);
    }

    static long readBase128(Input in) throws DecodeException {
        long number = 0;
        int octet;
        do {
            if (number >>> 49 != 0) {
                throw in.problem("the number is too large");
            }
            octet = in.octet("the rest of a number");
            number = number << 7 | octet & 0x7f;
        } while (octet >= 0x80);
        return number;
    }

    static void writeBase128(Output out, long number) {
        for (int shift = (Long.SIZE - 1 - Long.numberOfLeadingZeros(number | 1)) / 7 * 7; shift >= 0; shift -= 7) {
            out.write((int) (number >>> shift & 0x7f) | (shift > 0 ? 0x80 : 0));
        }
    }

    static void write(Output out, int identifier, Octets contents) {
        out.write(identifier);
        writeContents(out, contents);
    }

    static void writeContents(Output out, Octets contents) {
        if (contents.length() >= INDEFINITE) {
            out.write(INDEFINITE + 1);
        }
        out.writeSized("a value", contents);
    }
}
