package org.rung.trace.capture;

import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;

/** A signal read as a message of a protocol. */
public record CapturedMessage(Captured.Signal signal, Protocol protocol, Transfer transfer) {
    /** Whether this message seizes a circuit or a call reference. */
    public boolean beginsCall() {
        return Carriage.of(protocol).begins().contains(transfer.message().type());
    }

    /** Whether the circuit or call reference is free after this message. */
    public boolean endsCall() {
        return Carriage.of(protocol).ends().contains(transfer.message().type());
    }
}
