package org.rung.protocol.internal.coding;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** Octets or ISO 8859-1 characters: as many as a fixed length says, or else all that remain. */
public record OctetString(FieldDefinition field, int least, int most) implements Part {
    @Override
    public List<FieldDefinition> members() {
        return List.of(field);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start = in.position();
        int length = least == most ? least : in.remaining();
        if (length < least || length > most) {
            throw in.problem(field.name() + " has " + Names.count(length, "octet") + ", not " + least + " to " + most);
        }
        Octets octets = in.take(length, field.name());
        if (!(field.type() instanceof FieldType.Text type)) {
            in.add(field.name(), Value.of(octets), start);
            return;
        }
        String text = new String(octets.toArray(), StandardCharsets.ISO_8859_1);
        for (int i = 0; i < length && !type.alphabet().isEmpty(); i++) {
            if (type.alphabet().indexOf(text.charAt(i)) < 0) {
                throw new DecodeException(start + i, field.name() + " may hold only the characters " + type.alphabet());
            }
        }
        in.add(field.name(), Value.of(text), start);
    }

    @Override
    public void encode(Output out) {
        Octets octets = field.type() instanceof FieldType.Text
                ? Octets.of(out.text(field).getBytes(StandardCharsets.ISO_8859_1))
                : out.bytes(field);
        if (least == most && octets.length() != least) {
            throw out.problem(field.name() + " must have " + Names.count(least, "octet"));
        }
        out.write(octets);
    }
}
