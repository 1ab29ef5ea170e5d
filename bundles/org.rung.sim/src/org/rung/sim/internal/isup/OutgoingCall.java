package org.rung.sim.internal.isup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** A call that this exchange sends to its neighbour. */
final class OutgoingCall extends Call {
    /** Is told how a call gets on. */
    interface Follower {
        Follower NOBODY = new Follower() {};

        default void alerting() {}

        default void answered() {}

        default void ended(Cause cause) {}
    }

    private final Subscriber caller;
    private final Follower follower;
    private Message iam;
    /** Whether the call may go on another circuit than the one asked for. */
    private boolean mayMove = true;

    OutgoingCall(Exchange exchange, Subscriber caller, Message iam, Follower follower) {
        super(exchange);
        this.caller = caller;
        this.iam = iam;
        this.follower = follower;
    }

    @Override
    Subscriber user() {
        return caller;
    }

    /** Tries the preferred circuit, if there is one, and then any unless {@code only} that one will do. */
    void place(Optional<Integer> preferred, boolean only) {
        // Encoding first, so that unusable subscriber data leave nothing seized.
        exchange.trunk().fits(Additions.to(iam, this));
        mayMove = !only;
        exchange.began(this);
        List<Integer> starts = new ArrayList<>(preferred.stream().toList());
        if (mayMove) {
            starts.addAll(exchange.seizures().usualStarts(iam));
        }
        attempt(exchange.congestion().admitsCall() ? starts : List.of());
    }

    private void attempt(List<Integer> starts) {
        exchange.seizures()
                .select(iam, starts)
                .ifPresentOrElse(
                        circuits -> {
                            seize(circuits);
                            send(iam);
                            awaitAddressComplete();
                        },
                        () -> end(Cause.NO_CIRCUIT));
    }

    private void awaitAddressComplete() {
        startTimer(Timeout.T7, () -> release(Cause.TIMER_EXPIRY));
    }

    /** Leaves the circuits to the call that has won a dual seizure, without a release. */
    void giveWay() {
        stopTimer();
        vacate();
    }

    void repeat() {
        boolean again = mayMove && !exchange.has(Defect.NO_REPEAT_ATTEMPT);
        attempt(again ? exchange.seizures().usualStarts(iam) : List.of());
    }

    /** The circuit was blocked before any backward message came. */
    void releaseAndRepeat() {
        releaseCircuits(Cause.UNSPECIFIED);
        repeat();
    }

    void dial(String digits) {
        Declined.unless(phase() == Phase.SETTING_UP && exchange.data().sendsOverlap, "the address is complete");
        if (!exchange.has(Defect.DIGITS_LOST)) {
            send(Message.of("SAM").with("subsequentNumber.digits", digits));
        }
        iam = iam.with(
                InitialAddress.DIGITS, iam.fields().text(InitialAddress.DIGITS).orElseThrow() + digits);
        awaitAddressComplete();
    }

    @Override
    void proceed(Message message) {
        switch (message.type()) {
            case "ACM", "CPG" -> progressed(message);
            case "ANM", "CON" -> answered(message);
            case "IDR" ->
                send(caller.identity.into(
                        Message.of("IRS").with("mcidResponse.mcid", 1), Identity.Role.CALLING, exchange));
            default -> {}
        }
    }

    private void progressed(Message message) {
        Value.Group fields = message.fields();
        if (message.is("ACM") && phase() == Phase.SETTING_UP) {
            enter(Phase.ADDRESS_COMPLETE);
            startTimer(Timeout.T9, () -> release(Cause.NO_ANSWER));
        }
        if (fields.number("ccnrPossible.value").orElse(0L) == 1) {
            caller.completable = Optional.of(iam);
        }
        boolean free = fields.number(IncomingCall.STATUS).orElse(0L) == 1;
        if (phase() == Phase.ADDRESS_COMPLETE && (free || fields.number(EVENT).orElse(0L) == ALERTING)) {
            follower.alerting();
        }
    }

    private void answered(Message message) {
        if (phase() != Phase.ANSWERED) {
            enter(Phase.ANSWERED);
            if (caller.asksForConnectedNumber) {
                Identity.present(message, Identity.Role.CONNECTED, exchange);
            }
            follower.answered();
        }
    }

    @Override
    void ended(Cause cause) {
        if (cause.value() == Cause.BUSY.value() && cause.diagnostics().equals(Optional.of(Cause.CCBS_POSSIBLE))) {
            caller.completable = Optional.of(iam);
        }
        if (!exchange.has(Defect.CAUSE_NOT_PASSED_ON)) {
            exchange.indications().show(Indications.Kind.CAUSE_GIVEN, Value.of(cause.value()));
        }
        follower.ended(cause);
    }
}
