package org.rung.protocol.internal.mtp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.protocol.ConnectionKind;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Protocol;

/** What the two levels have in common as protocols: a fixed list of messages, on links. */
abstract class MtpProtocol implements Protocol {
    private final int level;
    private final Map<String, MessageDefinition> messages = new LinkedHashMap<>();

    MtpProtocol(int level) {
        this.level = level;
    }

    final void define(String name, String title, List<FieldDefinition> header, FieldDefinition... body) {
        List<FieldDefinition> fields =
                Stream.concat(header.stream(), Stream.of(body)).toList();
        messages.put(name, new MessageDefinition(name, title, new FieldType.Group(fields, false), Optional.empty()));
    }

    /** The fields of a message that is to be encoded. */
    final GivenFields fieldsOf(Message message) {
        return new GivenFields(
                message(message.type())
                        .orElseThrow(() -> new EncodeException(title() + " has no message " + message.type())),
                message.fields());
    }

    @Override
    public final String name() {
        return "mtp" + level;
    }

    @Override
    public final String title() {
        return "MTP level " + level;
    }

    @Override
    public final String elementNoun() {
        return "field";
    }

    @Override
    public final List<MessageDefinition> messages() {
        return List.copyOf(messages.values());
    }

    @Override
    public final Optional<MessageDefinition> message(String type) {
        return Optional.ofNullable(messages.get(type));
    }

    @Override
    public final List<ConnectionKind> connectionKinds() {
        return List.of(new ConnectionKind("link", "signalling link", ""));
    }
}
