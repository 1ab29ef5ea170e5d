package org.rung.engine.internal;

import org.rung.link.Port;
import org.rung.model.Party;
import org.rung.protocol.Direction;

/** An interface of the bench, with the parties at its ends in one trial. */
record Wire(String neighbour, Port port, Party near, Party far) {
    Party sender(Direction direction) {
        return direction == Direction.SENT ? near : far;
    }

    Party receiver(Direction direction) {
        return sender(direction.reversed());
    }
}
