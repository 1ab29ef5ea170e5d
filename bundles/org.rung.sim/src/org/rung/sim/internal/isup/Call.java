package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;

/** What incoming and outgoing calls have in common: their circuits, suspension, hold and release. */
abstract sealed class Call permits IncomingCall, OutgoingCall {
    enum Phase {
        SETTING_UP,
        ADDRESS_COMPLETE,
        ANSWERED,
        ENDED
    }

    static final int ALERTING = 1;
    static final int PROGRESS = 2;
    static final String EVENT = "eventInformation.event";
    static final String INITIATOR = "suspendResumeIndicators.value";
    static final long BY_SUBSCRIBER = 0;
    static final long BY_NETWORK = 1;

    final Exchange exchange;
    final UserSignalling userSignalling = new UserSignalling(this);
    private final Segmentation segmentation;
    private List<Circuit> circuits = List.of();
    private Phase phase = Phase.SETTING_UP;
    private Scheduler.Timer supervision = Scheduler.Timer.NONE;
    private boolean suspended;
    private boolean held;

    Call(Exchange exchange) {
        this.exchange = exchange;
        segmentation = new Segmentation(exchange, this::handle);
    }

    /** The subscriber of this exchange who is in the call. */
    abstract Subscriber user();

    /** A whole message that only one kind of call understands. */
    abstract void proceed(Message message);

    /** The call is over, for whatever reason. */
    abstract void ended(Cause cause);

    final Phase phase() {
        return phase;
    }

    /** Entering a phase stops the timer of the one before. */
    final void enter(Phase next) {
        phase = next;
        stopTimer();
    }

    /** Starts the one timer that a call runs at a time. */
    final void startTimer(Timeout timeout, Runnable expiry) {
        stopTimer();
        supervision = exchange.after(timeout, expiry);
    }

    final void stopTimer() {
        supervision.cancel();
    }

    final void seize(List<Circuit> chosen) {
        circuits = chosen;
        chosen.forEach(circuit -> circuit.call = Optional.of(this));
    }

    final int width() {
        return circuits.size();
    }

    final void send(Message message) {
        segmentation
                .split(Additions.to(message, this))
                .forEach(each -> exchange.trunk().send(circuits.get(0).number, each));
    }

    final void receive(Message message) {
        if (!segmentation.receive(message) && exchange.has(Defect.STRAY_SEGMENT_RELEASES)) {
            release(Cause.UNSPECIFIED);
        }
    }

    private void handle(Message message) {
        if (phase == Phase.ENDED) {
            return;
        }
        Notification.in(message).forEach(exchange.indications()::show);
        userSignalling.receive(message);
        if (phase == Phase.ANSWERED && (message.is("SUS") || message.is("RES"))) {
            suspensionChanged(message);
        } else {
            proceed(message);
        }
    }

    private void suspensionChanged(Message message) {
        boolean bySubscriber = message.fields().number(INITIATOR).orElseThrow() == BY_SUBSCRIBER;
        if (message.is("SUS")) {
            startTimer(bySubscriber ? Timeout.T2 : Timeout.T6, () -> release(Cause.TIMER_EXPIRY));
        } else {
            stopTimer();
        }
        if (bySubscriber) {
            exchange.indications().show(message.is("SUS") ? Notification.USER_SUSPENDED : Notification.USER_RESUMED);
        }
    }

    /** Suspends or resumes. The other exchange times the suspension. */
    final void setSuspended(boolean wanted, long initiator) {
        Declined.unless(phase == Phase.ANSWERED, "the call is not answered");
        Declined.unless(suspended != wanted, wanted ? "the call is suspended already" : "the call is not suspended");
        suspended = wanted;
        if (!exchange.has(Defect.SUSPEND_NOT_SIGNALLED)) {
            send(Message.of(wanted ? "SUS" : "RES").with(INITIATOR, initiator));
        }
    }

    final void setHeld(boolean wanted) {
        Declined.unless(phase != Phase.SETTING_UP, "the call has not reached the other user");
        Declined.unless(held != wanted, wanted ? "the call is held already" : "the call is not held");
        held = wanted;
        announce(wanted ? Notification.REMOTE_HOLD : Notification.REMOTE_RETRIEVAL);
    }

    final boolean isHeld() {
        return held;
    }

    /** Joining a conference takes a call off hold without a word. */
    final void join(Notification notification) {
        held = false;
        announce(notification);
    }

    final void announce(Notification notification) {
        send(notification.into(progress()));
    }

    static Message progress() {
        return Message.of("CPG").with(EVENT, PROGRESS);
    }

    /** The local user hangs up. */
    void clear() {
        if (user().sendsPreRelease && !exchange.has(Defect.NO_PRE_RELEASE)) {
            send(Additions.withApplicationData(Message.of("PRI")));
        }
        release(exchange.has(Defect.WRONG_CAUSE) ? Cause.ofUser(Cause.UNSPECIFIED.value()) : Cause.NORMAL_CLEARING);
    }

    final void release(Cause cause) {
        if (phase != Phase.ENDED) {
            releaseCircuits(cause);
            end(cause);
        }
    }

    final void releaseCircuits(Cause cause) {
        exchange.supervision().release(circuits, Additions.to(cause.into(Message.of("REL")), this));
        vacate();
    }

    final void releasedBy(Message release) {
        if (phase != Phase.ENDED) {
            userSignalling.receive(release);
            vacate();
            end(Cause.in(release));
        }
    }

    /** Ends the call without a message, as a reset does. */
    final void drop() {
        if (phase != Phase.ENDED) {
            vacate();
            end(Cause.TEMPORARY_FAILURE);
        }
    }

    final void vacate() {
        if (!exchange.has(Defect.CIRCUIT_NOT_FREED)) {
            circuits.forEach(circuit -> circuit.call = Optional.empty());
        }
    }

    final void end(Cause cause) {
        enter(Phase.ENDED);
        userSignalling.stop();
        exchange.ended(this);
        ended(cause);
    }
}
