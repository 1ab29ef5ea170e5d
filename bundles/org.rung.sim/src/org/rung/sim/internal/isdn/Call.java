package org.rung.sim.internal.isdn;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.rung.link.Scheduler;
import org.rung.link.internal.isdn.Bearers;
import org.rung.link.internal.isdn.CallReference;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;

/** One call or call independent connection on one interface: the state machine of Q.931, for either side. */
public final class Call {
    private static final Duration T302 = Duration.ofSeconds(15);
    private static final Duration T303 = Duration.ofSeconds(4);
    private static final Duration T305 = Duration.ofSeconds(30);
    private static final Duration T308 = Duration.ofSeconds(4);
    private static final Duration T310 = Duration.ofSeconds(90);

    /** The call control that a call reports to. */
    public interface Owner {
        Owner NOBODY = new Owner() {};

        /** A message that fits the call's state, and does not clear it. */
        default void received(Message message) {}

        /** The peer, a timer or a restart has ended the call. Not called after {@link Call#clear}. */
        default void ended(long cause) {}
    }

    private final Trunk trunk;
    private final Site site;
    private final CallReference reference;
    private final Message setup;
    private final Optional<Long> channel;
    private CallPhase phase = CallPhase.NULL;
    private int earlierState;
    private Owner owner = Owner.NOBODY;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    /** A call without a channel is call independent. */
    Call(Trunk trunk, Site site, CallReference reference, Message setup, Optional<Long> channel) {
        this.trunk = trunk;
        this.site = site;
        this.reference = reference;
        this.setup = setup;
        this.channel = channel;
    }

    void start() {
        if (reference.own()) {
            sendTwice(setup, CallPhase.SETUP_SENT, T303, () -> abort(Causes.TIMER_EXPIRY));
        } else {
            enter(CallPhase.SETUP_RECEIVED);
        }
    }

    public Message setup() {
        return setup;
    }

    public boolean isCallIndependent() {
        return channel.isEmpty();
    }

    Optional<Long> channel() {
        return channel;
    }

    public void reportTo(Owner newOwner) {
        owner = newOwner;
    }

    /** Asks for more digits, or goes on waiting for them. */
    public void collectDigits(Component... components) {
        respond("SETUP_ACKNOWLEDGE", CallPhase.COLLECTING_DIGITS, components);
        expireAfter(T302, Causes.INVALID_NUMBER_FORMAT);
    }

    public void proceed(Component... components) {
        respond("CALL_PROCEEDING", CallPhase.PROCEEDING_SENT, components);
    }

    public void alert() {
        respond("ALERTING", CallPhase.ALERTING_SENT);
    }

    public void connect(Component... components) {
        respond("CONNECT", CallPhase.CONNECT_SENT, components);
    }

    public void facility(Component component) {
        send(Message.of("FACILITY"), component);
    }

    public void clear(long cause, Component... components) {
        owner = Owner.NOBODY;
        if (phase.isClearing()) {
            return;
        }
        if (phase == CallPhase.SETUP_RECEIVED) {
            abort(cause, components);
        } else if (isCallIndependent()) {
            release(site.carrying(trunk.withCause("RELEASE", cause), List.of(components)));
        } else {
            send(trunk.withCause("DISCONNECT", cause), components);
            enter(CallPhase.DISCONNECT_SENT);
            timer = site.scheduler().after(T305, () -> release(trunk.withCause("RELEASE", cause)));
        }
    }

    void abort(long cause, Component... components) {
        send(trunk.withCause("RELEASE_COMPLETE", cause), components);
        drop(cause);
    }

    /** Ends the call without a message. */
    void drop(long cause) {
        enter(CallPhase.NULL);
        trunk.forget(reference);
        dismissOwner(cause);
    }

    /** {@code flaw} is the cause value for a mandatory element that is missing or invalid. */
    void receive(Message message, Optional<Long> flaw) {
        long cause = message.fields().number("cause.value").orElse(Causes.NORMAL_UNSPECIFIED);
        switch (message.type()) {
            case "DISCONNECT" -> {
                if (phase != CallPhase.RELEASE_SENT) {
                    release(flaw.map(own -> trunk.withCause("RELEASE", own)).orElse(Message.of("RELEASE")));
                    dismissOwner(cause);
                }
            }
            case "RELEASE" -> {
                if (phase != CallPhase.RELEASE_SENT && !site.has(BasicFaults.NO_RELEASE_COMPLETE)) {
                    send(Message.of("RELEASE_COMPLETE"));
                }
                drop(cause);
            }
            case "RELEASE_COMPLETE" -> drop(cause);
            case "STATUS_ENQUIRY" -> status(Causes.STATUS_ENQUIRY_RESPONSE);
            case "STATUS" ->
                message.fields()
                        .number("callState.value")
                        .filter(state -> state == 0)
                        .ifPresent(forgotten -> drop(Causes.TEMPORARY_FAILURE));
            case "SETUP" -> {
                // A repetition after T303.
            }
            case Message.UNKNOWN -> status(Causes.UNKNOWN_MESSAGE);
            default -> flaw.ifPresentOrElse(this::status, () -> advance(message));
        }
    }

    private void advance(Message message) {
        Optional<CallPhase> next = phase.after(message.type());
        if (next.isEmpty()) {
            status(Causes.WRONG_STATE);
            return;
        }
        if (next.get() != phase) {
            enter(next.get());
            if (phase == CallPhase.DIGITS_WANTED || phase == CallPhase.PROCEEDING_RECEIVED) {
                expireAfter(T310, Causes.TIMER_EXPIRY);
            }
        }
        if (message.is("CONNECT")) {
            send(Message.of("CONNECT_ACKNOWLEDGE"));
        }
        owner.received(message);
    }

    private void respond(String type, CallPhase next, Component... components) {
        if (!phase.precedes(next)) {
            return;
        }
        Message response = Message.of(type);
        if (phase == CallPhase.SETUP_RECEIVED && channel.isPresent()) {
            response = Bearers.onChannel(response, channel.get(), trunk.access());
        }
        send(response, components);
        enter(next);
    }

    private void release(Message release) {
        sendTwice(release, CallPhase.RELEASE_SENT, T308, () -> drop(Causes.TIMER_EXPIRY));
    }

    private void sendTwice(Message message, CallPhase next, Duration patience, Runnable unanswered) {
        send(message);
        enter(next);
        timer = site.scheduler().after(patience, () -> {
            send(message);
            timer = site.scheduler().after(patience, unanswered);
        });
    }

    private void expireAfter(Duration delay, long cause) {
        timer.cancel();
        timer = site.scheduler().after(delay, () -> {
            dismissOwner(cause);
            clear(cause);
        });
    }

    private void dismissOwner(long cause) {
        Owner last = owner;
        owner = Owner.NOBODY;
        last.ended(cause);
    }

    private void status(long cause) {
        send(trunk.status(cause, site.has(BasicFaults.STALE_STATE) ? earlierState : numberOf(phase)));
    }

    private void enter(CallPhase next) {
        timer.cancel();
        if (numberOf(next) != numberOf(phase)) {
            earlierState = numberOf(phase);
        }
        phase = next;
    }

    private int numberOf(CallPhase state) {
        return state.number(site.isPublicNetwork());
    }

    private void send(Message message, Component... components) {
        trunk.send(reference, site.carrying(message, List.of(components)));
    }
}
