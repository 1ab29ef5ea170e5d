package org.rung.sim.internal.isup;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Message;

/** One line: how its terminal behaves, and the services that it has. */
final class Subscriber {
    /** What the terminal does with an incoming call. */
    enum Response {
        ANSWERS,
        ANSWERS_WITHOUT_ALERTING,
        RINGS,
        /** Rings until the exchange gives up. */
        RINGS_OUT,
        /** Rings, and then says that its user is busy, which the exchange did not know. */
        REJECTS_AS_BUSY,
        NONE
    }

    final String number;
    Response response = Response.ANSWERS;
    boolean busy;
    boolean analogue;
    boolean multipoint;
    boolean awaitsAllDigits;
    /** Whether the ACM says that the subscriber is free. */
    boolean reportedFree = true;
    /** The event of a CPG that follows an early ACM. */
    Optional<Long> progressEvent = Optional.empty();

    boolean callsCollect;
    boolean located;
    boolean sendsLongSetup;
    boolean sendsPreRelease;
    boolean sendsApplicationMessages;
    boolean sendsApplicationParameter;

    boolean offersCompletion;
    /** The latest call of this subscriber that the other network has offered to complete. */
    Optional<Message> completable = Optional.empty();

    boolean completionRequested;

    final Identity identity;
    boolean asksForConnectedNumber;
    boolean tracesCallers;
    Optional<ClosedUserGroup> group = Optional.empty();
    final Map<Diversion.Reason, Diversion.Rule> diversions = new EnumMap<>(Diversion.Reason.class);
    boolean hasCallWaiting;
    boolean mayFloatConference;

    Optional<Octets> userData = Optional.empty();
    Optional<UserSignalling.Wish> userSignallingWish = Optional.empty();
    UserSignalling.Attitude userSignallingAttitude = UserSignalling.Attitude.ACCEPTS;

    Subscriber(String number) {
        this.number = number;
        identity = new Identity(number);
    }
}
