package org.rung.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.trace.capture.Captured;

/** A decoded message as one line of JSON. Fields are a list, because they have an order and may repeat. */
final class MessageJson {
    private MessageJson() {}

    static void append(StringBuilder text, Optional<Captured.Signal> place, Protocol protocol, Transfer transfer) {
        JsonObject json = new JsonObject();
        place.ifPresent(signal -> {
            json.addProperty("packet", signal.packet());
            json.addProperty("time", Instant.EPOCH.plusNanos(signal.time()).toString());
            json.addProperty("link", signal.link());
            json.addProperty("from", signal.from());
            json.addProperty("to", signal.to());
        });
        Message message = transfer.message();
        json.addProperty("protocol", protocol.name());
        json.addProperty("message", message.type());
        json.addProperty("octets", transfer.octets().toString());
        JsonArray defects = new JsonArray();
        transfer.defects().forEach(defects::add);
        json.add("defects", defects);
        json.add(
                "fields",
                fields(
                        protocol.message(message.type())
                                .map(MessageDefinition::fields)
                                .orElse(FieldType.Group.EMPTY),
                        message.fields()));
        text.append(json);
    }

    private static JsonArray fields(FieldType.Group type, Value.Group group) {
        JsonArray fields = new JsonArray();
        for (Field field : group.fields()) {
            Optional<FieldDefinition> definition = type.member(field.name());
            JsonObject json = new JsonObject();
            json.addProperty("name", field.name());
            if (field.value() instanceof Value.Group inner) {
                json.add(
                        "fields",
                        fields(definition.map(FieldDefinition::members).orElse(FieldType.Group.EMPTY), inner));
            } else if (field.value() instanceof Value.Int integer) {
                json.addProperty("value", integer.number());
                if (definition.isPresent() && definition.get().type() instanceof FieldType.Int numbers) {
                    numbers.meaningOf(integer.number())
                            .ifPresent(meaning -> json.addProperty("meaning", meaning.title()));
                }
            } else {
                json.addProperty("value", field.value().plain());
            }
            fields.add(json);
        }
        return fields;
    }
}
