package org.rung.sim.internal.isdn;

import java.util.Optional;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Copies values between messages and the arguments of operations. */
public final class Elements {
    private Elements() {}

    /** The target with every occurrence of the named members of the source. */
    public static Value.Group copy(Value.Group source, Value.Group target, String... names) {
        Value.Group copied = target;
        for (String name : names) {
            for (Value value : source.all(name)) {
                copied = copied.plus(name, value);
            }
        }
        return copied;
    }

    public static Value.Group plus(Value.Group target, String name, Optional<Value.Group> member) {
        return member.map(value -> target.plus(name, value)).orElse(target);
    }

    public static String calledDigits(Message message) {
        return message.fields().text("calledPartyNumber.digits").orElse("");
    }
}
