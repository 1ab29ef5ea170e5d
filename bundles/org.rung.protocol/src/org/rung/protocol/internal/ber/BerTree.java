package org.rung.protocol.internal.ber;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/** Values of no known type, as fields that are named after their tags: {@code sequence}, {@code integer}, {@code context4}. */
public record BerTree(FieldDefinition field) implements Part {
    private static final List<String> CLASSES = List.of("universal", "application", "context", "private");
    private static final Map<Integer, String> UNIVERSAL = Map.of(
            1,
            "boolean",
            2,
            "integer",
            3,
            "bitString",
            4,
            "octetString",
            5,
            "null",
            6,
            "objectIdentifier",
            10,
            "enumerated",
            16,
            "sequence",
            17,
            "set",
            18,
            "numericString");
    private static final int ENUMERATED = 0x0a;
    private static final int NUMERIC_STRING = 0x12;

    @Override
    public List<FieldDefinition> members() {
        return List.of(field);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start = in.position();
        Value.Group values = readAll(in, 0);
        in.add(field.name(), values, start);
    }

    private static Value.Group readAll(Input outer, int depth) throws DecodeException {
        Input in = outer.inner(outer.subject(), outer.position(), outer.limit());
        while (in.remaining() > 0) {
            Tlv value = Tlv.read(in, depth);
            int tagClass = value.identifier() >> 6;
            String name = tagClass == 0 && UNIVERSAL.containsKey(value.number())
                    ? UNIVERSAL.get(value.number())
                    : CLASSES.get(tagClass) + value.number();
            boolean constructed = (value.identifier() & Tlv.CONSTRUCTED) != 0;
            in.add(name, constructed ? readAll(value.contents(), depth + 1) : primitive(value), value.start());
        }
        outer.moveTo(outer.limit());
        return in.group();
    }

    private static Value primitive(Tlv value) throws DecodeException {
        Input in = value.contents();
        int kind = value.identifier() & ~Tlv.HIGH_TAG | Math.min(value.number(), Tlv.HIGH_TAG);
        if ((kind == Tlv.INTEGER || kind == ENUMERATED) && in.remaining() > 0 && in.remaining() <= Long.BYTES) {
            return Value.of(BerInteger.read(in));
        }
        Octets octets = in.take(in.remaining(), "a value");
        return kind == NUMERIC_STRING
                ? Value.of(new String(octets.toArray(), StandardCharsets.ISO_8859_1))
                : Value.of(octets);
    }

    @Override
    public void encode(Output out) {
        out.write(contentsOf(out.take(field.name()).orElse(Value.Group.EMPTY), out));
    }

    private static Octets contentsOf(Value value, Output outer) {
        if (value instanceof Value.Group group) {
            Output out = outer.slice();
            for (Field member : group.fields()) {
                writeTag(member, out);
                Tlv.writeContents(out, contentsOf(member.value(), out));
            }
            return out.octets();
        }
        if (value instanceof Value.Int integer) {
            return BerInteger.octetsOf(integer.number());
        }
        return value instanceof Value.Bytes bytes
                ? bytes.octets()
                : Octets.of(value.plain().getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void writeTag(Field member, Output out) {
        String name = UNIVERSAL.entrySet().stream()
                .filter(entry -> entry.getValue().equals(member.name()))
                .map(entry -> CLASSES.get(0) + entry.getKey())
                .findFirst()
                .orElse(member.name());
        String tagClass = name.replaceFirst("\\d{1,10}$", "");
        if (!CLASSES.contains(tagClass) || tagClass.equals(name)) {
            throw out.problem("'" + name + "' names no tag");
        }
        long number = Long.parseLong(name.substring(tagClass.length()));
        int form = member.value() instanceof Value.Group ? Tlv.CONSTRUCTED : 0;
        out.write(CLASSES.indexOf(tagClass) << 6 | form | (int) Math.min(number, Tlv.HIGH_TAG));
        if (number >= Tlv.HIGH_TAG) {
            Tlv.writeBase128(out, number);
        }
    }
}
