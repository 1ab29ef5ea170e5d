package org.rung.report.internal.run;

import java.util.List;
import java.util.Optional;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.trace.Event;

/**
 * A message as a run folder keeps it. Its octets are decoded again when it is read. Where the suite had changed the
 * dictionary, they would decode to something else, so the fields are kept as they were judged.
 */
public record StoredMessage(
        long time,
        String from,
        String to,
        String protocol,
        Direction direction,
        Connection connection,
        Octets octets,
        List<String> defects,
        Event.Role role,
        Optional<SourceLocation> source,
        Optional<Node> judgedAs) {

    public enum Kind {
        GROUP,
        NUMBER,
        TEXT,
        OCTETS,
        DURATION
    }

    /** A field, or the whole message under the name of its type. */
    public record Node(String name, Kind kind, String value, int offset, int length, List<Node> members) {
        static Node of(Field field) {
            Value value = field.value();
            if (value instanceof Value.Group group) {
                List<Node> members = group.fields().stream().map(Node::of).toList();
                return new Node(field.name(), Kind.GROUP, "", field.offset(), field.length(), members);
            }
            return new Node(field.name(), kindOf(value), value.plain(), field.offset(), field.length(), List.of());
        }

        private static Kind kindOf(Value value) {
            if (value instanceof Value.Int) {
                return Kind.NUMBER;
            }
            if (value instanceof Value.Text) {
                return Kind.TEXT;
            }
            return value instanceof Value.Bytes ? Kind.OCTETS : Kind.DURATION;
        }

        private Value.Group group() {
            return new Value.Group(members.stream().map(Node::field).toList());
        }

        private Field field() {
            Value content =
                    switch (kind) {
                        case GROUP -> group();
                        case NUMBER -> Value.of(Long.parseLong(value));
                        case TEXT -> Value.of(value);
                        case OCTETS -> Value.of(Octets.parse(value));
                        case DURATION -> Value.of(Durations.parse(value));
                    };
            return new Field(name, content, offset, length);
        }
    }

    static StoredMessage of(Event.MessageSeen seen) {
        Transfer transfer = seen.transfer();
        Message message = transfer.message();
        boolean stock = Protocols.named(seen.protocol().name()) == seen.protocol();
        return new StoredMessage(
                seen.time(),
                seen.from(),
                seen.to(),
                seen.protocol().name(),
                transfer.direction(),
                transfer.connection(),
                transfer.octets(),
                transfer.defects(),
                seen.role(),
                seen.source(),
                stock ? Optional.empty() : Optional.of(Node.of(new Field(message.type(), message.fields()))));
    }

    Event.MessageSeen event() {
        Protocol dictionary = Protocols.named(protocol);
        Message message = judgedAs.map(node -> new Message(node.name(), node.group()))
                .orElseGet(() -> Transfer.decode(dictionary, direction, octets, any -> connection)
                        .message());
        Transfer transfer = new Transfer(direction, connection, octets, message, defects);
        return new Event.MessageSeen(time, from, to, dictionary, transfer, role, source);
    }
}
