package org.rung.protocol.internal.mtp;

import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldType;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Value;

/** The fields of a message, each checked against its definition as it is taken for encoding. */
record GivenFields(MessageDefinition definition, Value.Group fields) {
    boolean has(String name) {
        return fields.has(name);
    }

    int number(String name) {
        long number = fields.number(name).orElseThrow(() -> missing(name));
        if (typeOf(name) instanceof FieldType.Int range && (number < range.min() || number > range.max())) {
            throw new EncodeException(name + " must be from " + range.min() + " to " + range.max() + ", not " + number);
        }
        return (int) number;
    }

    int number(String name, int otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    Octets octets(String name) {
        Octets octets = fields.octets(name).orElseThrow(() -> missing(name));
        if (typeOf(name) instanceof FieldType.Bytes bytes && octets.length() > bytes.maxLength()) {
            throw new EncodeException(name + " takes at most " + Names.count(bytes.maxLength(), "octet"));
        }
        return octets;
    }

    private FieldType typeOf(String name) {
        return definition
                .fields()
                .member(name)
                .orElseThrow(() -> new EncodeException(definition.name() + " has no field " + name))
                .type();
    }

    private EncodeException missing(String name) {
        return new EncodeException(definition.name() + " cannot be sent without " + name);
    }
}
