package org.rung.link.internal.isup;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Stack;
import org.rung.link.internal.mtp.Address;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.internal.mtp.Msu;

/** What a {@link CircuitPort} must know of a circuit-related user part. Its messages have the field {@code cic}. */
public interface UserPart extends Stack {
    @Override
    default List<Setting> settings() {
        return Stream.concat(SignallingPoint.SETTINGS.stream(), Circuits.SETTINGS.stream())
                .toList();
    }

    @Override
    default Port port(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        return new CircuitPort(protocol, lines, scheduler, this);
    }

    /** The service indicator. */
    int service();

    /** The octets that the protocol decodes. */
    Octets messageIn(Msu unit);

    /** Read from the octets, so that a malformed message has one too; empty if they end before it. */
    OptionalInt circuitIn(Octets message);

    /** The message with the routing label, if that is part of it. */
    default Message labelled(Message message, Address address) {
        return message;
    }

    /** What follows the routing label, whose link selection is the low four bits of the circuit code. */
    Octets afterLabel(Octets message);

    /** Every circuit that a message acts on. */
    List<Integer> circuitsOf(Message message);

    Ledger newLedger();
}
