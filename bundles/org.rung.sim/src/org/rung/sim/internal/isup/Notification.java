package org.rung.sim.internal.isup;

import java.util.Arrays;
import java.util.List;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** The generic notifications that the exchange gives and understands. */
enum Notification {
    USER_SUSPENDED(0),
    USER_RESUMED(1),
    CONFERENCE_ESTABLISHED(66),
    CONFERENCE_DISCONNECTED(67),
    OTHER_PARTY_ADDED(68),
    ISOLATED(69),
    REATTACHED(70),
    OTHER_PARTY_ISOLATED(71),
    OTHER_PARTY_REATTACHED(72),
    OTHER_PARTY_SPLIT(73),
    OTHER_PARTY_DISCONNECTED(74),
    CONFERENCE_FLOATING(75),
    WAITING_CALL(96),
    REMOTE_HOLD(121),
    REMOTE_RETRIEVAL(122),
    CALL_IS_DIVERTING(123);

    static final String PARAMETER = "genericNotification";

    private final long code;

    Notification(long code) {
        this.code = code;
    }

    static List<Notification> in(Message message) {
        List<Value> given = message.fields().all(PARAMETER);
        return Arrays.stream(values())
                .filter(each -> given.contains(each.parameter()))
                .toList();
    }

    Message into(Message message) {
        return new Message(message.type(), message.fields().plus(PARAMETER, parameter()));
    }

    private Value parameter() {
        return Value.Group.EMPTY.with("value", code);
    }
}
