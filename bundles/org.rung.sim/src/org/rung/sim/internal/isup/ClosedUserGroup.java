package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** A subscriber's membership of a closed user group, with decentralized administration. */
record ClosedUserGroup(long network, long code, boolean outgoingAccess, boolean incomingAccess, boolean barredWithin) {
    private static final String INDICATOR = "optionalForwardCallIndicators.closedUserGroup";
    private static final String NETWORK = "cugInterlockCode.networkIdentity";
    private static final String CODE = "cugInterlockCode.binaryCode";
    private static final long WITH_OUTGOING_ACCESS = 2;
    private static final long WITHOUT_OUTGOING_ACCESS = 3;

    Message into(Message iam) {
        return iam.with(INDICATOR, outgoingAccess ? WITH_OUTGOING_ACCESS : WITHOUT_OUTGOING_ACCESS)
                .with(NETWORK, network)
                .with(CODE, code);
    }

    /** Whether the call is one within this group. */
    boolean contains(Message iam) {
        Value.Group fields = iam.fields();
        return fields.number(INDICATOR).orElse(0L) >= WITH_OUTGOING_ACCESS
                && fields.number(NETWORK).equals(Optional.of(network))
                && fields.number(CODE).equals(Optional.of(code));
    }

    /** Why a call may not reach a subscriber, if it may not. */
    static Optional<Cause> refusal(Message iam, Subscriber called, ExchangeData data) {
        boolean confined = iam.fields().number(INDICATOR).orElse(0L) == WITHOUT_OUTGOING_ACCESS;
        if (!data.offersClosedUserGroups) {
            return confined ? Optional.of(Cause.FACILITY_REJECTED) : Optional.empty();
        }
        boolean open =
                !confined && called.group.map(ClosedUserGroup::incomingAccess).orElse(true);
        Optional<ClosedUserGroup> shared = called.group.filter(group -> group.contains(iam));
        if (open || shared.isPresent() && !shared.get().barredWithin()) {
            return Optional.empty();
        }
        return Optional.of(shared.isPresent() ? Cause.BARRED_WITHIN_GROUP : Cause.NOT_IN_GROUP);
    }
}
