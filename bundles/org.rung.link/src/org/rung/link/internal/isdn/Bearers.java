package org.rung.link.internal.isdn;

import java.util.Optional;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Reads and writes the elements that say which channel a call uses, or that it uses none. */
public final class Bearers {
    public static final String CHANNEL = "channelIdentification";
    public static final String BEARER = "bearerCapability";

    private static final int ANY_CHANNEL = 3;
    private static final int UNRESTRICTED_DIGITAL = 8;
    private static final int ISO_CODING = 1;

    private Bearers() {}

    /** The B-channel that a message names. */
    public static Optional<Long> channelOf(Message message) {
        return message.fields().group(CHANNEL).flatMap(Bearers::channelOf);
    }

    static Optional<Long> channelOf(Value.Group element) {
        return element.number("interfaceType").orElse(1L) == 1
                ? element.number("channel")
                : element.number("selection").filter(selection -> selection > 0 && selection < ANY_CHANNEL);
    }

    public static boolean isExclusive(Message message) {
        return message.fields().number(CHANNEL + ".exclusive").orElse(0L) == 1;
    }

    /** Names a B-channel, as far as the message does not yet. */
    public static Message onChannel(Message message, long channel, Access access) {
        Value.Group element = identification(access, access.isPrimary() ? 1 : channel, 0);
        boolean indicated = message.fields().number(CHANNEL + ".selection").orElse(1L) == 1;
        return fill(message, CHANNEL, access.isPrimary() && indicated ? element.with("channel", channel) : element);
    }

    /** Makes a SETUP that of a call independent signalling connection, as far as it does not say otherwise. */
    public static Message callIndependent(Message setup, Access access) {
        Value.Group bearer = Value.Group.EMPTY
                .with("transferCapability", UNRESTRICTED_DIGITAL)
                .with("codingStandard", ISO_CODING)
                .with("transferRate", 0);
        return fill(fill(setup, BEARER, bearer), CHANNEL, identification(access, 0, 1));
    }

    public static boolean isCallIndependent(Message setup) {
        return usesDChannel(setup)
                && setup.fields().number(BEARER + ".codingStandard").orElse(0L) == ISO_CODING;
    }

    static boolean usesDChannel(Message message) {
        return message.fields().number(CHANNEL + ".dChannel").orElse(0L) == 1;
    }

    private static Value.Group identification(Access access, long selection, long dChannel) {
        return Value.Group.EMPTY
                .with("interfaceType", access.isPrimary() ? 1 : 0)
                .with("selection", selection)
                .with("dChannel", dChannel)
                .with("exclusive", 1);
    }

    private static Message fill(Message message, String name, Value.Group usual) {
        Value.Group element = message.fields().group(name).orElse(Value.Group.EMPTY);
        for (Field field : usual.fields()) {
            element = element.has(field.name()) ? element : element.plus(field.name(), field.value());
        }
        return message.with(name, element);
    }
}
