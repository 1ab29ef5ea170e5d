package org.rung.trace.ladder;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.core.Printable;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;

/** The octets, defects and fields of a message as lines of text, safe for a terminal. */
public final class MessageText {
    private static final int OCTETS_A_LINE = 16;

    private MessageText() {}

    public static void append(StringBuilder text, String indent, Protocol protocol, Transfer transfer) {
        Octets octets = transfer.octets();
        for (int from = 0; from < octets.length(); from += OCTETS_A_LINE) {
            text.append(indent)
                    .append(from == 0 ? "octets: " : "        ")
                    .append(octets.slice(from, Math.min(from + OCTETS_A_LINE, octets.length())))
                    .append('\n');
        }
        for (String defect : transfer.defects()) {
            text.append(indent).append("defect: ").append(Printable.of(defect)).append('\n');
        }
        Message message = transfer.message();
        fields(
                text,
                indent,
                protocol.message(message.type()).map(MessageDefinition::fields).orElse(FieldType.Group.EMPTY),
                message.fields());
    }

    private static void fields(StringBuilder text, String indent, FieldType.Group type, Value.Group group) {
        for (Field field : group.fields()) {
            Optional<FieldDefinition> definition = type.member(field.name());
            text.append(indent).append(field.name());
            if (field.value() instanceof Value.Group inner) {
                fields(
                        text.append('\n'),
                        indent + "  ",
                        definition.map(FieldDefinition::members).orElse(FieldType.Group.EMPTY),
                        inner);
                continue;
            }
            text.append(" = ");
            // Most fields are numbers, and long captures are decoded markedly faster without a string for each.
            if (field.value() instanceof Value.Int integer) {
                text.append(integer.number());
                if (definition.isPresent() && definition.get().type() instanceof FieldType.Int numbers) {
                    numbers.meaningOf(integer.number())
                            .ifPresent(meaning ->
                                    text.append(" (").append(meaning.title()).append(')'));
                }
            } else {
                text.append(Printable.of(field.value().toString()));
            }
            text.append('\n');
        }
    }
}
