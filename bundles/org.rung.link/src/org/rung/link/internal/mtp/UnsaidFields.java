package org.rung.link.internal.mtp;

import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

/** Gives a message the values that a port knows, where it has such a field and the purpose has left it unsaid. */
record UnsaidFields(Protocol protocol, Message message) {
    UnsaidFields or(String field, long value) {
        boolean unsaid = !message.fields().has(field)
                && protocol.message(message.type())
                        .flatMap(definition -> definition.fields().member(field))
                        .isPresent();
        return unsaid ? new UnsaidFields(protocol, message.with(field, value)) : this;
    }
}
