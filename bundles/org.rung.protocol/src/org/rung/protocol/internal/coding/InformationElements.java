package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;

/**
 * Q.931 information elements. They are written in ascending order with locking shifts. Octets that were arranged in any other
 * way decode with {@code shift} or {@code unsorted} fields, and fields that include these are written as they stand.
 */
public final class InformationElements implements Part {
    private static final int SINGLE_OCTET = 0x80;
    private static final int SHIFT_CODE = 0x90;
    private static final int WITHOUT_CONTENTS = 0xa0;
    private static final int NON_LOCKING = 0x08;
    private static final FieldDefinition UNSORTED = Members.optionalNumber("unsorted", "Not in ascending order", 1);
    private static final Word SHIFT_OCTET = new Word(
            1,
            false,
            0xff,
            List.of(
                    new Bits.Numeric(0x07, Members.optionalNumber("codeset", "Codeset", 7)),
                    new Bits.Numeric(NON_LOCKING, Members.optionalNumber("nonLocking", "Non-locking", 1)),
                    new Bits.Constant(0xf0, SHIFT_CODE >> 4)),
            "spare");
    private static final Nested SHIFT =
            new Nested(Members.field("shift", "Shift", SHIFT_OCTET.type(), Presence.REPEATABLE), SHIFT_OCTET);

    private final List<Element> mandatory;
    private final ElementTable table;
    private final List<FieldDefinition> members;

    public InformationElements(List<Element> mandatory, List<Element> optional) {
        this.mandatory = List.copyOf(mandatory);
        List<Element> all = new ArrayList<>(mandatory);
        all.addAll(optional);
        table = new ElementTable(all);
        members = Members.plus(Element.definitions(mandatory, optional), Unknown.ELEMENT, SHIFT.definition(), UNSORTED);
    }

    @Override
    public List<FieldDefinition> members() {
        return members;
    }

    @Override
    public void decode(Input in) throws DecodeException {
        Codesets codesets = new Codesets();
        int previous = 0;
        int previousInOrder = 0;
        boolean sorted = true;
        while (in.remaining() > 0) {
            if (isShift(in.peek())) {
                decodeShift(in, codesets);
                continue;
            }
            boolean temporary = codesets.isTemporary();
            int code = decodeElement(in, codesets.next());
            if ((code & SINGLE_OCTET) == 0 && !temporary) {
                sorted &= code >= previous;
                previous = code;
                if (table.has(code) && !table.mayStandAnywhere(code)) {
                    if (code < previousInOrder) {
                        in.defect("the information element 0x" + Integer.toHexString(code & 0xff)
                                + " is out of sequence");
                    }
                    previousInOrder = code;
                }
            }
        }
        if (!sorted) {
            in.add(UNSORTED.name(), 1, in.position());
        }
        for (Element element : mandatory) {
            if (!in.has(element.name())) {
                in.defect(element.missing());
            }
        }
    }

    private static boolean isShift(int octet) {
        return (octet & 0xf0) == SHIFT_CODE;
    }

    private static void decodeShift(Input in, Codesets codesets) throws DecodeException {
        int start = in.position();
        int shift = in.octet("a shift");
        boolean locking = (shift & NON_LOCKING) == 0;
        boolean upward = (shift & 7) > codesets.locked;
        if (locking && !upward) {
            in.defect("a locking shift may lead only to a higher codeset");
        }
        if (!locking || !upward || codesets.isTemporary() || in.remaining() == 0 || isShift(in.peek())) {
            in.moveTo(start);
            SHIFT.decode(in);
        }
        codesets.shift(shift);
    }

    private int decodeElement(Input in, int codeset) throws DecodeException {
        int start = in.position();
        int identifier = in.octet("an information element");
        int code = codeset << Byte.SIZE | identifier;
        if (identifier < SINGLE_OCTET) {
            table.decode(in, code, start, in.octet("the length of an information element"));
            return code;
        }
        int withoutValue = (identifier & 0xf0) == WITHOUT_CONTENTS ? code : code & ~0xf;
        if (table.has(withoutValue)) {
            in.moveTo(start);
            table.decode(in, withoutValue, start, 1);
        } else {
            Unknown.decode(in, code, start, 0);
        }
        return code;
    }

    @Override
    public void encode(Output out) {
        boolean asGiven =
                out.number(UNSORTED) == 1 || out.has(SHIFT.definition().name());
        List<RawElement> elements = new ArrayList<>();
        for (Field field : out.takeAll(type())) {
            elements.add(
                    field.name().equals(SHIFT.definition().name())
                            ? new RawElement(
                                    SHIFT_CODE,
                                    out.inner(field.name(), field.value()).encode(SHIFT_OCTET))
                            : table.encode(out, field));
        }
        Codesets codesets = new Codesets();
        for (RawElement element : asGiven ? elements : sorted(elements)) {
            write(element, codesets, out);
        }
    }

    private static void write(RawElement element, Codesets codesets, Output out) {
        int identifier = element.code() & 0xff;
        int codeset = element.code() >> Byte.SIZE;
        if (identifier == SHIFT_CODE && !element.contents().isEmpty()) {
            codesets.shift(element.contents().get(0));
        } else if (codesets.next() != codeset) {
            out.write(SHIFT_CODE | codeset);
            codesets.shift(codeset);
        }
        if (identifier < SINGLE_OCTET) {
            out.write(identifier);
            out.writeSized("the information element 0x" + Integer.toHexString(identifier), element.contents());
        } else {
            out.write(element.contents().isEmpty() ? Octets.of(identifier) : element.contents());
        }
    }

    /** Single-octet elements may stand anywhere in their codeset, so they keep their places. */
    private static List<RawElement> sorted(List<RawElement> elements) {
        List<RawElement> placed = new ArrayList<>(elements);
        placed.sort(Comparator.comparingInt(element -> element.code() >> Byte.SIZE));
        List<RawElement> ascending = new ArrayList<>(elements);
        ascending.removeIf(element -> (element.code() & SINGLE_OCTET) != 0);
        ascending.sort(Comparator.comparingInt(RawElement::code));
        Iterator<RawElement> next = ascending.iterator();
        placed.replaceAll(element -> (element.code() & SINGLE_OCTET) != 0 ? element : next.next());
        return placed;
    }

    /** Which codeset the next element is in. */
    private static final class Codesets {
        private int locked;
        private int temporary = -1;

        void shift(int octet) {
            temporary = (octet & NON_LOCKING) == 0 ? -1 : octet & 7;
            locked = isTemporary() ? locked : octet & 7;
        }

        boolean isTemporary() {
            return temporary >= 0;
        }

        int next() {
            int codeset = isTemporary() ? temporary : locked;
            temporary = -1;
            return codeset;
        }
    }
}
