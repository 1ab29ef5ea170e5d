package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** The causes of Q.850 that the exchange gives. */
record Cause(long value, long location, Optional<Octets> diagnostics) {
    /** The diagnostic of a busy subscriber to whom the call can be completed later. */
    static final Octets CCBS_POSSIBLE = Octets.of(1);

    private static final int USER = 0;
    private static final int LOCAL_NETWORK = 2;

    static final Cause NORMAL_CLEARING = ofUser(16);
    static final Cause BUSY = ofUser(17);
    static final Cause NO_ANSWER = ofNetwork(19);
    static final Cause REJECTED = ofUser(21);
    static final Cause ADDRESS_INCOMPLETE = ofNetwork(28);
    static final Cause FACILITY_REJECTED = ofNetwork(29);
    static final Cause UNSPECIFIED = ofNetwork(31);
    static final Cause NO_CIRCUIT = ofNetwork(34);
    static final Cause TEMPORARY_FAILURE = ofNetwork(41);
    static final Cause CIRCUIT_NOT_AVAILABLE = ofNetwork(44);
    static final Cause BARRED_WITHIN_GROUP = ofNetwork(55);
    static final Cause NOT_IN_GROUP = ofNetwork(87);
    static final Cause INCOMPATIBLE_DESTINATION = ofNetwork(88);
    static final Cause TIMER_EXPIRY = ofNetwork(102);

    static Cause ofUser(long value) {
        return new Cause(value, USER, Optional.empty());
    }

    private static Cause ofNetwork(long value) {
        return new Cause(value, LOCAL_NETWORK, Optional.empty());
    }

    static Cause in(Message message) {
        Value.Group fields = message.fields();
        return new Cause(
                fields.number("cause.value").orElseThrow(),
                fields.number("cause.location").orElseThrow(),
                fields.octets("cause.diagnostics"));
    }

    Cause with(Octets diagnostic) {
        return new Cause(value, location, Optional.of(diagnostic));
    }

    Message into(Message message) {
        Message plain = message.with("cause.value", value).with("cause.location", location);
        return diagnostics
                .map(octets -> plain.with("cause.diagnostics", Value.of(octets)))
                .orElse(plain);
    }
}
