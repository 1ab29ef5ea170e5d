package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.sim.internal.isup.Diversion.Reason;
import org.rung.sim.internal.isup.Subscriber.Response;
import org.rung.sim.internal.isup.UserSignalling.Attitude;

/** The conditions that can be arranged. Those of a subscriber name the line in the argument {@code line}. */
final class Conditions {
    private static final int LAST_CODE = 0xffff;

    private Conditions() {}

    static void arrange(Order order) {
        ExchangeData data = order.data();
        switch (order.request().name()) {
            case "hopCounter" -> data.initialHopCount = Optional.of(order.number("initial", 2, 31));
            case "portedNumber" ->
                data.portedNumbers.put(
                        order.digits("number"),
                        new ExchangeData.Porting(
                                order.digits("routing"), order.says("method", "prefix", "natureOfAddress", "either")));
            case "portabilityStatus" -> data.sendsPortabilityStatus = true;
            case "overlapSending" -> data.sendsOverlap = true;
            case "callerOnRequestOnly" -> data.sendsCallerOnRequestOnly = true;
            case "echoControl" -> data.controlsEcho = true;
            case "congestionControl" -> data.heedsCongestion = true;
            case "overload" -> data.overloadLevel = Optional.of(order.number("level", 1, 2));
            case "noClosedUserGroups" -> data.offersClosedUserGroups = false;
            default -> arrangeTerminal(order);
        }
    }

    private static void arrangeTerminal(Order order) {
        switch (order.request().name()) {
            case "manualAnswer" -> order.line().response = Response.RINGS;
            case "immediateAnswer" -> order.line().response = Response.ANSWERS_WITHOUT_ALERTING;
            case "noAnswer" -> order.line().response = Response.RINGS_OUT;
            case "noResponse" -> order.line().response = Response.NONE;
            case "rejectsAsBusy" -> order.line().response = Response.REJECTS_AS_BUSY;
            case "busy" -> order.line().busy = true;
            case "analogueLine" -> order.line().analogue = true;
            case "multipoint" -> order.line().multipoint = true;
            case "overlapReceiving" -> order.line().awaitsAllDigits = true;
            case "earlyAddressComplete" -> order.line().progressEvent = Optional.of(order.number("event", 1, 3));
            case "addressCompleteIndications" -> {
                order.line().reportedFree = order.says("status", "subscriberFree", "noIndication");
                order.line().analogue = order.says("access", "nonIsdn", "isdn");
            }
            case "longSetup" -> order.line().sendsLongSetup = true;
            case "screenedNumber" -> supply(order, true);
            case "unscreenedNumber" -> supply(order, false);
            case "ownSubaddress" -> order.line().identity.subaddress = Optional.of(order.octets("subaddress"));
            case "userData" -> order.line().userData = Optional.of(order.octets("data"));
            case "requestsUserSignalling" ->
                order.line().userSignallingWish = Optional.of(new UserSignalling.Wish(
                        (int) order.number("service", 1, 3), order.says("need", "essential", "notEssential")));
            case "refusesUserSignalling" -> order.line().userSignallingAttitude = Attitude.REFUSES;
            case "ignoresUserSignalling" -> order.line().userSignallingAttitude = Attitude.IGNORES;
            default -> arrangeService(order);
        }
    }

    private static void arrangeService(Order order) {
        switch (order.request().name()) {
            case "collectCalls" -> order.line().callsCollect = true;
            case "geodeticLocation" -> order.line().located = true;
            case "preReleaseInformation" -> order.line().sendsPreRelease = true;
            case "applicationMessages" -> order.line().sendsApplicationMessages = true;
            case "applicationParameter" -> order.line().sendsApplicationParameter = true;
            case "callCompletion" -> order.line().offersCompletion = true;
            case "restrictedNumber" -> order.line().identity.restricted = true;
            case "unavailableNumber" -> order.line().identity.unavailable = true;
            case "connectedLinePresentation" -> order.line().asksForConnectedNumber = true;
            case "maliciousCallIdentification" -> order.line().tracesCallers = true;
            case "callWaiting" -> order.line().hasCallWaiting = true;
            case "floatingAllowed" -> order.line().mayFloatConference = true;
            case "callerInGroup" -> enrol(order, isAllowed(order, "outgoingAccess"), false, false);
            case "calledInGroup" ->
                enrol(order, false, isAllowed(order, "incomingAccess"), !isAllowed(order, "groupCalls"));
            case "forwardingUnconditional" -> divert(order, Reason.UNCONDITIONAL, false);
            case "forwardingOnBusy" -> divert(order, Reason.BUSY, false);
            case "forwardingOnNoReply" -> divert(order, Reason.NO_REPLY, releasesLate(order));
            case "deflectionAtOnce" -> divert(order, Reason.IMMEDIATE_DEFLECTION, false);
            case "deflection" -> divert(order, Reason.DEFLECTION_DURING_ALERTING, releasesLate(order));
            default -> throw Operator.unknown(order);
        }
    }

    private static void supply(Order order, boolean screened) {
        order.line().identity.supplied = Optional.of(new Identity.Supplied(order.digits("number"), screened));
    }

    private static boolean isAllowed(Order order, String name) {
        return order.says(name, "allowed", "barred");
    }

    private static void enrol(Order order, boolean outgoingAccess, boolean incomingAccess, boolean barredWithin) {
        order.line().group = Optional.of(new ClosedUserGroup(
                order.number("network", 0, LAST_CODE),
                order.number("code", 0, LAST_CODE),
                outgoingAccess,
                incomingAccess,
                barredWithin));
    }

    private static boolean releasesLate(Order order) {
        return order.says("release", "late", "immediate");
    }

    private static void divert(Order order, Reason reason, boolean lateRelease) {
        order.line().diversions.put(reason, new Diversion.Rule(order.digits("target"), lateRelease));
    }
}
