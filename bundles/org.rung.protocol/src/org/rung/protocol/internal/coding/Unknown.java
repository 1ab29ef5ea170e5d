package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** A parameter or an information element that the dictionary lacks, or does not allow where it stands. */
public final class Unknown {
    /** Neither ISUP nor Q.931 gives this code to a message, a parameter or an element. */
    private static final int SPARE_CODE = 0x5f;

    private static final String NAME = "unknown";
    public static final FieldDefinition OCTETS =
            Members.field("octets", "Contents", new FieldType.Bytes(Integer.MAX_VALUE), Presence.MANDATORY);
    private static final FieldDefinition CODE = code(0xff);
    private static final FieldDefinition CODESET = Members.optionalNumber("codeset", "Codeset", 7);

    public static final FieldDefinition PARAMETER = definition("Unknown parameter", List.of(CODE, OCTETS));
    static final FieldDefinition ELEMENT = definition("Unknown information element", List.of(CODESET, CODE, OCTETS));

    public static final Part REST = new OctetString(OCTETS, 0, Integer.MAX_VALUE);

    private Unknown() {}

    public static FieldDefinition code(long max) {
        return Members.key("code", "Code", new FieldType.Int(0, max, List.of()), Value.of(SPARE_CODE));
    }

    private static FieldDefinition definition(String title, List<FieldDefinition> members) {
        return Members.field(NAME, title, new FieldType.Group(members, false), Presence.REPEATABLE);
    }

    /** Reads the next {@code length} octets as the contents of the element that began at {@code start}. */
    static void decode(Input in, int code, int start, int length) throws DecodeException {
        in.require(length, "the contents of code 0x" + Integer.toHexString(code & 0xff));
        Input inner = in.inner(NAME, start + 1, in.position() + length);
        if (code > 0xff) {
            inner.add(CODESET.name(), code >> Byte.SIZE, start);
        }
        inner.add(CODE.name(), code & 0xff, start);
        inner.moveTo(in.position());
        inner.addRest(OCTETS.name());
        in.moveTo(inner.limit());
        in.add(NAME, inner.group(), start);
    }

    static RawElement encode(Output out, Value value) {
        Output fields = out.inner(NAME, value);
        RawElement unknown =
                new RawElement((int) (fields.number(CODESET) << Byte.SIZE | fields.number(CODE)), fields.bytes(OCTETS));
        fields.requireAllPlaced();
        return unknown;
    }
}
