package org.rung.trace.ladder;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

/**
 * The octets, defects and fields of messages as lines of text, safe for a terminal. Most lines are a name and a small
 * number, so they are made once and kept. For one thread.
 */
public final class MessageText {
    private static final int OCTETS_A_LINE = 16;
    private static final int KEPT_NUMBERS = 256;

    private static final String[] SPACED_OCTETS =
            IntStream.range(0, 256).mapToObj(octet -> " " + Octets.of(octet)).toArray(String[]::new);

    /** A field at one place in a message type. */
    private static final class Line {
        private final Optional<FieldDefinition> definition;
        private final FieldType.Group type;
        private final String start;
        private final String innerIndent;
        private final Map<String, Line> members = new HashMap<>();
        private final String[] numbers = new String[KEPT_NUMBERS];

        Line(Optional<FieldDefinition> definition, FieldType.Group type, String start, String innerIndent) {
            this.definition = definition;
            this.type = type;
            this.start = start;
            this.innerIndent = innerIndent;
        }

        void appendMembers(StringBuilder text, Value.Group group) {
            for (Field field : group.fields()) {
                member(field.name()).append(text, field.value());
            }
        }

        private Line member(String name) {
            Line member = members.get(name);
            if (member == null) {
                Optional<FieldDefinition> found = type.member(name);
                member = new Line(
                        found,
                        found.map(FieldDefinition::members).orElse(FieldType.Group.EMPTY),
                        innerIndent + Printable.of(name),
                        innerIndent + "  ");
                members.put(name, member);
            }
            return member;
        }

        private void append(StringBuilder text, Value value) {
            if (value instanceof Value.Group group) {
                appendMembers(text.append(start).append('\n'), group);
            } else if (value instanceof Value.Int integer && integer.number() >= 0 && integer.number() < KEPT_NUMBERS) {
                int number = (int) integer.number();
                if (numbers[number] == null) {
                    numbers[number] = start + " = " + describe(value) + "\n";
                }
                text.append(numbers[number]);
            } else {
                text.append(start).append(" = ").append(describe(value)).append('\n');
            }
        }

        private String describe(Value value) {
            return Printable.of(definition.isPresent() ? definition.get().describe(value) : value.toString());
        }
    }

    private final String indent;
    private final Map<FieldType.Group, Line> messages = new IdentityHashMap<>();

    public MessageText(String indent) {
        this.indent = indent;
    }

    public void append(StringBuilder text, Protocol protocol, Transfer transfer) {
        Octets octets = transfer.octets();
        for (int i = 0; i < octets.length(); i++) {
            if (i % OCTETS_A_LINE == 0) {
                text.append(indent).append(i == 0 ? "octets:" : "       ");
            }
            text.append(SPACED_OCTETS[octets.get(i)]);
            if (i % OCTETS_A_LINE == OCTETS_A_LINE - 1 || i == octets.length() - 1) {
                text.append('\n');
            }
        }
        for (String defect : transfer.defects()) {
            text.append(indent).append("defect: ").append(Printable.of(defect)).append('\n');
        }
        Message message = transfer.message();
        messages.computeIfAbsent(
                        protocol.message(message.type())
                                .map(MessageDefinition::fields)
                                .orElse(FieldType.Group.EMPTY),
                        type -> new Line(Optional.empty(), type, "", indent))
                .appendMembers(text, message.fields());
    }
}
