package org.rung.link.internal.isup;

import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.internal.mtp.Msu;

/** What a {@link CircuitPort} must know of a circuit-related user part. Its messages have the field {@code cic}. */
public interface UserPart {
    /** The service indicator. */
    int service();

    /** The octets that the protocol decodes. They start with the circuit code, low octet first. */
    Octets messageIn(Msu unit);

    /** What follows the routing label, whose link selection is the low four bits of the circuit code. */
    Octets afterLabel(Octets message);

    /** Every circuit that a message acts on. */
    List<Integer> circuitsOf(Message message);

    Ledger newLedger();
}
