package org.rung.protocol.internal.mtp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/** An ISUP message inside a message of level 3: one group, named after the ISUP message's type. */
record NestedIsup(Protocol isup) {
    FieldDefinition[] definitions() {
        return isup.messages().stream()
                .map(message -> new FieldDefinition(
                        message.name(),
                        message.title(),
                        "after the routing label",
                        message.fields(),
                        Presence.OPTIONAL,
                        Optional.empty(),
                        false,
                        message.unverified()))
                .toArray(FieldDefinition[]::new);
    }

    void read(Octets data, FoundFields found) throws DecodeException {
        try {
            Decoded inner = isup.decode(data);
            found.add(shifted(new Field(inner.message().type(), inner.message().fields(), 0, data.length())));
            inner.defects().forEach(found::defect);
        } catch (DecodeException malformed) {
            throw new DecodeException(
                    Msu.HEADER + malformed.offset(), malformed.getMessage().replaceFirst("^octet \\d+: ", ""));
        }
    }

    Octets write(GivenFields given) {
        List<Message> inner = given.fields().fields().stream()
                .flatMap(field -> field.value() instanceof Value.Group group
                        ? Stream.of(new Message(field.name(), group))
                        : Stream.empty())
                .toList();
        if (inner.size() != 1) {
            throw new EncodeException("it must hold one ISUP message, such as BLO { cic = 1 }");
        }
        return isup.encode(inner.get(0));
    }

    private static Field shifted(Field field) {
        Value value = field.value() instanceof Value.Group group
                ? new Value.Group(
                        group.fields().stream().map(NestedIsup::shifted).toList())
                : field.value();
        return new Field(field.name(), value, field.offset() + Msu.HEADER, field.length());
    }
}
