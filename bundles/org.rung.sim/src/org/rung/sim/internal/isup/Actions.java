package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.protocol.Message;

/** What the exchange's staff and users can be asked to do. */
final class Actions {
    private static final int WIDEST_RANGE = 31;

    private Actions() {}

    static void perform(Order order) {
        Supervision supervision = order.exchange().supervision();
        switch (order.request().name()) {
            case "reset" -> supervision.reset(onCircuit("RSC", order));
            case "resetGroup" -> supervision.reset(onGroup("GRS", order));
            case "block" -> supervision.changeBlocking(onCircuit("BLO", order));
            case "unblock" -> supervision.changeBlocking(onCircuit("UBL", order));
            case "blockGroup" -> supervision.changeBlocking(withReason(onGroup("CGB", order), order));
            case "unblockGroup" -> supervision.changeBlocking(withReason(onGroup("CGU", order), order));
            default -> performCall(order);
        }
    }

    private static void performCall(Order order) {
        switch (order.request().name()) {
            case "call", "callWithMedium", "callWithService", "callWithRate", "callSubaddress" -> call(order, false);
            case "callOnly" -> {
                Declined.unless(order.namedCircuit().isPresent(), "it names no circuit");
                call(order, true);
            }
            case "dial" -> order.outgoingCall().dial(order.digits("digits"));
            case "answer" -> order.incomingCall().answer();
            case "reject" -> ringingCall(order).release(Cause.REJECTED);
            case "deflect" ->
                Declined.unless(
                        ringingCall(order).divert(Diversion.Reason.DEFLECTION_DURING_ALERTING),
                        "the user has no call deflection");
            case "clear" -> order.call().clear();
            case "suspend" -> order.call().setSuspended(true, Call.BY_SUBSCRIBER);
            case "resume" -> order.call().setSuspended(false, Call.BY_SUBSCRIBER);
            case "hold" -> order.call().setHeld(true);
            case "retrieve" -> order.call().setHeld(false);
            case "sendProgress" -> order.call().send(Call.progress());
            case "requestUserSignalling" -> order.call().userSignalling.request();
            case "sendUserData" -> order.call().userSignalling.send(order.octets("data"));
            case "becomeAvailable" -> {
                order.line().busy = false;
                order.line().response = Subscriber.Response.ANSWERS;
            }
            case "requestCompletion" -> {
                Declined.unless(order.line().completable.isPresent(), "no call was offered for completion");
                order.line().completionRequested = true;
            }
            case "acceptRecall" -> recall(order);
            default -> performConference(order);
        }
    }

    private static void performConference(Order order) {
        Conference conference = order.exchange().conference();
        ThreeParty threeParty = order.exchange().threeParty();
        switch (order.request().name()) {
            case "beginConference" -> conference.begin(order.call());
            case "addParty" -> conference.add(order.call());
            case "isolateParty" -> conference.isolate(order.call());
            case "reattachParty" -> conference.reattach(order.call());
            case "splitParty" -> conference.split(order.call());
            case "floatConference" -> conference.setFloating();
            case "leaveConference" -> conference.leave();
            case "endConference" -> conference.end();
            case "joinCalls" -> threeParty.join(order.exchange().calls());
            case "talkPrivately" -> threeParty.talkPrivately(order.call());
            case "endThreeParty" -> threeParty.end();
            default -> throw Operator.unknown(order);
        }
    }

    private static Message onCircuit(String type, Order order) {
        return Message.of(type).with("cic", order.circuit().number);
    }

    private static Message onGroup(String type, Order order) {
        return onCircuit(type, order).with("rangeAndStatus.range", order.number("range", 1, WIDEST_RANGE));
    }

    private static Message withReason(Message message, Order order) {
        return message.with(
                "groupSupervisionType.value", order.says("reason", "maintenance", "hardwareFailure") ? 0 : 1);
    }

    private static IncomingCall ringingCall(Order order) {
        IncomingCall call = order.incomingCall();
        Declined.unless(call.phase() == Call.Phase.ADDRESS_COMPLETE, "the phone is not ringing");
        return call;
    }

    private static void call(Order order, boolean onlyNamedCircuit) {
        place(order, InitialAddress.of(Dialling.of(order), order.line(), order.exchange()), onlyNamedCircuit);
    }

    private static void recall(Order order) {
        Subscriber caller = order.line();
        Declined.unless(caller.completionRequested, "the user has asked for no call to be completed");
        Message earlier = caller.completable.orElseThrow();
        caller.completable = Optional.empty();
        caller.completionRequested = false;
        place(order, earlier.with("ccss.value", 1), false);
    }

    private static void place(Order order, Message iam, boolean onlyNamedCircuit) {
        new OutgoingCall(order.exchange(), order.line(), iam, OutgoingCall.Follower.NOBODY)
                .place(order.namedCircuit(), onlyNamedCircuit);
    }
}
