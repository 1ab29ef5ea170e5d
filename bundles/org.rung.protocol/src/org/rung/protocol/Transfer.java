package org.rung.protocol;

import java.util.List;
import java.util.function.Function;
import org.rung.core.Octets;

/** One message as it crossed an interface. The message is always what its octets decode to, also when Rung sent it. */
public record Transfer(
        Direction direction, Connection connection, Octets octets, Message message, List<String> defects) {
    /** Decodes octets; those that cannot be decoded become a {@link Message#MALFORMED} message with the cause as its defect. */
    public static Transfer decode(
            Protocol protocol, Direction direction, Octets octets, Function<Message, Connection> connectionOf) {
        try {
            Decoded decoded = protocol.decode(octets);
            return new Transfer(
                    direction, connectionOf.apply(decoded.message()), octets, decoded.message(), decoded.defects());
        } catch (DecodeException malformed) {
            return new Transfer(
                    direction, Connection.NONE, octets, Message.of(Message.MALFORMED), List.of(malformed.getMessage()));
        }
    }
}
