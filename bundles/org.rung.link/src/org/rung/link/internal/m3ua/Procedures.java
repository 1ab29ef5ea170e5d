package org.rung.link.internal.m3ua;

import java.time.Duration;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.m3ua.M3uaMessage.Kind;
import org.rung.protocol.internal.mtp.Msu;

/** The procedures of M3UA for the life of one association, as an ASP or as an IPSP. */
final class Procedures {
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 3;
    private static final long ALTERNATE_ASP_ACTIVE = 0x00020002;
    private static final int POINT_CODE_BITS = 24;

    interface Association {
        void send(M3uaMessage message);

        /** Ends the association, and with it these procedures. */
        void abort(String reason);
    }

    private enum State {
        DOWN,
        INACTIVE,
        /** Active, and waiting for the gateway to say whether it reaches the peer. */
        AUDITING,
        UNREACHABLE,
        READY
    }

    private final Profile profile;
    private final Scheduler scheduler;
    private final Association association;
    private final Transport.Listener user;
    private State state = State.DOWN;
    private Scheduler.Timer retry = Scheduler.Timer.NONE;
    private Scheduler.Timer heartbeat = Scheduler.Timer.NONE;
    private int unanswered;

    Procedures(Profile profile, Scheduler scheduler, Association association, Transport.Listener user) {
        this.profile = profile;
        this.scheduler = scheduler;
        this.association = association;
        this.user = user;
    }

    void start() {
        enter(State.DOWN);
        if (!profile.heartbeat().isZero()) {
            heartbeat = scheduler.after(profile.heartbeat(), this::beat);
        }
    }

    /** A message that cannot go now is lost, as on a link that is out of service. */
    void send(Msu message) {
        if (state == State.READY) {
            association.send(profile.addressed(Kind.DATA).with(M3uaMessage.PROTOCOL_DATA, ProtocolData.of(message)));
        }
    }

    void stop() {
        retry.cancel();
        heartbeat.cancel();
        if (profile.initiates() && state != State.DOWN) {
            association.send(M3uaMessage.of(Kind.ASPDN));
        }
        state = State.DOWN;
    }

    void received(Octets octets) {
        unanswered = 0;
        M3uaMessage.parse(octets)
                .ifPresentOrElse(this::dispatch, () -> refuse("the peer sent what is no M3UA message"));
    }

    private void dispatch(M3uaMessage message) {
        switch (message.kind()) {
            case DATA -> data(message);
            case BEAT -> association.send(new M3uaMessage(Kind.BEAT_ACK, message.parameters()));
            case ERR -> error(message);
            case ASPUP, ASPAC, ASPIA, ASPDN, DAUD -> answer(message);
            case ASPUP_ACK -> advance(State.DOWN, State.INACTIVE);
            case ASPAC_ACK -> advance(State.INACTIVE, profile.isPeer() ? State.READY : State.AUDITING);
            case ASPDN_ACK -> fallBack(State.DOWN, "the peer has taken this ASP down");
            case ASPIA_ACK -> fallBack(State.INACTIVE, "the peer has made this ASP inactive");
            case NTFY -> {
                // Asking again would take the traffic back from whoever has it now.
                if (profile.isOwn(message)
                        && message.numbers(M3uaMessage.STATUS).contains(ALTERNATE_ASP_ACTIVE)) {
                    user.failed("another ASP has taken over the traffic");
                }
            }
            case DUNA, DAVA, DRST, SCON, DUPU -> destination(message);
            case UNKNOWN -> association.send(M3uaError.UNSUPPORTED_MESSAGE_TYPE.message());
            default -> {}
        }
    }

    /** Traffic has a stream of its own, on which it may overtake the acknowledgement of ASPAC. */
    private void data(M3uaMessage message) {
        Optional<Msu> carried = message.value(M3uaMessage.PROTOCOL_DATA).flatMap(ProtocolData::parse);
        if (state == State.DOWN || state == State.INACTIVE && !profile.initiates()) {
            association.send(M3uaError.UNEXPECTED_MESSAGE.message());
        } else if (carried.isEmpty()) {
            refuse("the peer sent DATA without a message that has an ITU routing label");
        } else if (profile.isOwn(message)) {
            user.received(carried.get().octets());
        } else {
            wrongContext(message);
        }
    }

    /** What cannot be read may have been a message that a verdict depends on. */
    private void refuse(String reason) {
        association.send(M3uaError.PROTOCOL_ERROR.message());
        association.abort(reason);
    }

    private void wrongContext(M3uaMessage message) {
        long named = message.numbers(M3uaMessage.ROUTING_CONTEXT).get(0);
        association.send(M3uaError.INVALID_ROUTING_CONTEXT.message().with(M3uaMessage.ROUTING_CONTEXT, named));
        user.interrupted("the peer uses routing context " + named + ", but the bed has routingContext = "
                + profile.routingContext().orElseThrow());
    }

    /** While traffic flows, an error may mean that a message of Rung's was dropped. */
    private void error(M3uaMessage message) {
        String text = "the peer reports an M3UA error: "
                + message.numbers(M3uaMessage.ERROR_CODE).stream()
                        .findFirst()
                        .map(M3uaError::describe)
                        .orElse("no code");
        if (state == State.READY) {
            association.abort(text);
        } else {
            user.notice(text);
        }
    }

    private void answer(M3uaMessage request) {
        Kind kind = request.kind();
        if (!profile.isPeer() || state == State.DOWN && kind != Kind.ASPUP && kind != Kind.ASPDN) {
            association.send(M3uaError.UNEXPECTED_MESSAGE.message());
            if (!profile.isPeer()) {
                user.notice("the peer sends " + kind + ", so it is no gateway; set role = ipsp");
            }
        } else if (kind == Kind.ASPUP) {
            association.send(M3uaMessage.of(Kind.ASPUP_ACK));
            // In a double exchange each end comes up by itself, and the peer's turn changes nothing here.
            if (!profile.initiates()) {
                fallBack(State.INACTIVE, "the peer has started afresh");
                advance(State.DOWN, State.INACTIVE);
            }
        } else if (kind == Kind.ASPDN) {
            association.send(M3uaMessage.of(Kind.ASPDN_ACK));
            fallBack(State.DOWN, "the peer has gone down");
        } else if (profile.isOwn(request)) {
            answerAboutTraffic(request);
        } else {
            wrongContext(request);
        }
    }

    private void answerAboutTraffic(M3uaMessage request) {
        if (request.kind() == Kind.ASPAC) {
            association.send(new M3uaMessage(Kind.ASPAC_ACK, request.parameters()));
            if (!profile.initiates()) {
                advance(State.INACTIVE, State.READY);
            }
        } else if (request.kind() == Kind.ASPIA) {
            association.send(new M3uaMessage(Kind.ASPIA_ACK, request.parameters()));
            fallBack(State.INACTIVE, "the peer has become inactive");
        } else {
            association.send(new M3uaMessage(
                    affects(request, profile.address().own()) ? Kind.DAVA : Kind.DUNA, request.parameters()));
        }
    }

    private void destination(M3uaMessage message) {
        if (state.compareTo(State.AUDITING) < 0
                || !profile.isOwn(message)
                || !affects(message, profile.address().peer())) {
            return;
        }
        String peer = "point code " + profile.address().peer();
        switch (message.kind()) {
            case DUNA -> {
                String reason =
                        "the gateway does not reach " + peer + "; check 'peerPointCode', and that the peer runs";
                if (state == State.AUDITING) {
                    enter(State.UNREACHABLE);
                    user.notice(reason);
                } else {
                    fallBack(State.UNREACHABLE, reason);
                }
            }
            case SCON -> user.notice("the way to " + peer + " is congested");
            case DUPU -> association.abort("the user part at " + peer + " is unavailable");
            default -> {
                if (state != State.READY) {
                    enter(State.READY);
                }
            }
        }
    }

    /** The top octet of each entry tells how many low bits of its point code are wild. */
    private static boolean affects(M3uaMessage message, int pointCode) {
        return message.numbers(M3uaMessage.AFFECTED_POINT_CODES).stream()
                .anyMatch(entry -> ((entry ^ pointCode) & (1 << POINT_CODE_BITS) - 1)
                                >> Math.min(entry >> POINT_CODE_BITS, POINT_CODE_BITS)
                        == 0);
    }

    private void advance(State from, State to) {
        if (state == from) {
            enter(to);
        }
    }

    private void fallBack(State to, String reason) {
        boolean wasReady = state == State.READY;
        if (to.compareTo(state) < 0) {
            enter(to);
        }
        if (wasReady) {
            user.interrupted(reason);
        }
    }

    private void enter(State next) {
        state = next;
        retry.cancel();
        if (next == State.READY) {
            user.ready();
        } else if (next == State.UNREACHABLE) {
            retry = scheduler.after(RETRY, this::ask);
        } else if (profile.initiates()) {
            ask();
        }
    }

    /** A gateway need not answer an audit; it is then taken to reach the peer. */
    private void ask() {
        association.send(
                switch (state) {
                    case DOWN -> M3uaMessage.of(Kind.ASPUP);
                    case INACTIVE ->
                        M3uaMessage.of(Kind.ASPAC)
                                .withAny(M3uaMessage.TRAFFIC_MODE, profile.trafficMode())
                                .withAny(M3uaMessage.ROUTING_CONTEXT, profile.routingContext());
                    default ->
                        profile.addressed(Kind.DAUD)
                                .with(
                                        M3uaMessage.AFFECTED_POINT_CODES,
                                        profile.address().peer());
                });
        retry = scheduler.after(RETRY, state == State.AUDITING ? () -> enter(State.READY) : this::ask);
    }

    private void beat() {
        if (unanswered++ == MISSED_HEARTBEATS) {
            association.abort("the peer has not answered " + MISSED_HEARTBEATS + " heartbeats");
        } else {
            association.send(M3uaMessage.of(Kind.BEAT));
            heartbeat = scheduler.after(profile.heartbeat(), this::beat);
        }
    }
}
