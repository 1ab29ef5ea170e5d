package org.rung.link.internal.isdn;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/**
 * A call reference as one end of an interface sees it. Each end numbers the calls that it originates, so a value alone
 * names no call.
 *
 * @param own whether this end originated it
 */
public record CallReference(long value, boolean own) {
    public static final CallReference DUMMY = new CallReference(-1, true);
    /** As the end that starts a restart has it. */
    public static final CallReference GLOBAL = new CallReference(0, true);

    private static final String HEADER = "callReference";
    private static final long PEERS = 0x8000;
    private static final long DUMMY_NUMBER = 2 * PEERS;

    public static CallReference of(Message message, Direction direction) {
        boolean sent = direction == Direction.SENT;
        return message.fields()
                .number(HEADER + ".value")
                .map(value -> new CallReference(value, isFromOriginator(message) == sent))
                .orElse(DUMMY);
    }

    static CallReference of(Connection connection) {
        long number = connection.number();
        return number == DUMMY_NUMBER ? DUMMY : new CallReference(number % PEERS, number < PEERS);
    }

    private static boolean isFromOriginator(Message message) {
        return message.fields().number(HEADER + ".flag").orElse(0L) == 0;
    }

    /** Whether the call reference of a message is the dummy, or as long as this access has them. */
    public static boolean hasRightLength(Message message, Access access) {
        long length = message.fields().number(HEADER + ".length").orElse(0L);
        return length == 0 || length == lengthOn(access);
    }

    private static int lengthOn(Access access) {
        return access.isPrimary() ? 2 : 1;
    }

    /** The first free one of this end's own after this, so that a late message cannot be taken for the next call's. */
    public Optional<CallReference> next(Access access, Predicate<CallReference> free) {
        long values = (1L << 8 * lengthOn(access) - 1) - 1;
        return LongStream.range(value, value + values)
                .mapToObj(earlier -> new CallReference(earlier % values + 1, true))
                .filter(free)
                .findFirst();
    }

    public boolean isGlobal() {
        return value == 0;
    }

    public boolean isCall() {
        return value > 0;
    }

    public Connection connection() {
        if (equals(DUMMY)) {
            return new Connection(DUMMY_NUMBER, "dummy CR");
        }
        return new Connection(
                own ? value : PEERS + value, (isGlobal() ? "global CR" : "CR " + value) + (own ? "" : "'"));
    }

    /** Gives a message that this end sends those fields of the header that it lacks. */
    public Message stamp(Message message, Access access) {
        Value.Group header = message.fields().group(HEADER).orElse(Value.Group.EMPTY);
        long length = header.number("length").orElse(equals(DUMMY) ? 0L : lengthOn(access));
        header = header.with("length", length);
        if (length > 0) {
            header = header.with("flag", header.number("flag").orElse(own ? 0L : 1L))
                    .with("value", header.number("value").orElse(Math.max(0, value)));
        }
        return message.with(HEADER, header);
    }
}
