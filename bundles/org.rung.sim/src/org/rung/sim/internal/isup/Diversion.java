package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Forwarding or deflection of one call, to a number that lies back across the route. */
final class Diversion implements OutgoingCall.Follower {
    /** In the order of their codes, from 1. */
    enum Reason {
        BUSY,
        NO_REPLY,
        UNCONDITIONAL,
        DEFLECTION_DURING_ALERTING,
        IMMEDIATE_DEFLECTION
    }

    /** With {@code lateRelease} the served user's phone rings on until the new number is alerted. */
    record Rule(String target, boolean lateRelease) {}

    private static final List<String> CARRIED_ON = List.of(
            "callingPartyCategory", "callingPartyNumber", "transmissionMediumRequirement", "userServiceInformation");

    private final IncomingCall served;
    private final long reason;
    private final Rule rule;
    private Optional<OutgoingCall> onward = Optional.empty();
    private boolean committed;

    Diversion(IncomingCall served, Reason reason, Rule rule) {
        this.served = served;
        this.reason = served.exchange.has(Defect.WRONG_DIVERSION_REASON) ? 0 : reason.ordinal() + 1;
        this.rule = rule;
    }

    void start() {
        if (!rule.lateRelease()) {
            commit();
        }
        String number = served.user().number;
        List<Field> carried = served.iam().fields().fields().stream()
                .filter(field -> CARRIED_ON.contains(field.name()))
                .toList();
        Message iam = new Message("IAM", new Value.Group(carried))
                .with(InitialAddress.DIGITS, rule.target())
                .with("redirectingNumber.digits", number)
                .with("originalCalledNumber.digits", number)
                .with("redirectionInformation.counter", 1)
                .with("redirectionInformation.reason", reason);
        // The served user's own services have no part in the onward call.
        OutgoingCall call = new OutgoingCall(
                served.exchange, new Subscriber(number), InitialAddress.routed(iam, served.exchange), this);
        onward = Optional.of(call);
        call.place(Optional.empty(), false);
    }

    /** Takes the call from the served user for good, and tells the caller. */
    private void commit() {
        if (!committed) {
            committed = true;
            served.report(Notification.CALL_IS_DIVERTING
                    .into(served.earlyProgress())
                    .with("callDiversionInformation.reason", reason)
                    .with("redirectionNumber.digits", rule.target()));
        }
    }

    boolean leavesUserRinging() {
        return !committed;
    }

    void abandon(Cause cause) {
        Optional<OutgoingCall> call = onward;
        onward = Optional.empty();
        call.ifPresent(leg -> leg.release(cause));
    }

    @Override
    public void alerting() {
        commit();
        served.report(Message.of("CPG").with(Call.EVENT, Call.ALERTING));
    }

    @Override
    public void answered() {
        commit();
        served.connect();
    }

    @Override
    public void ended(Cause cause) {
        onward = Optional.empty();
        if (committed) {
            served.release(cause);
        }
    }
}
