package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;
import org.rung.protocol.Message;
import org.rung.sim.internal.isup.Diversion.Reason;
import org.rung.sim.internal.isup.Indications.Kind;

/** A call from the neighbour to a subscriber of this exchange. */
final class IncomingCall extends Call {
    static final String STATUS = "backwardCallIndicators.calledPartyStatus";

    private Message iam = Message.of("IAM");
    private String digits = "";
    private Subscriber called = new Subscriber("");
    private boolean collectingDigits = true;
    private boolean awaitingIdentity;
    private Optional<Diversion> diversion = Optional.empty();

    IncomingCall(Exchange exchange, List<Circuit> circuits) {
        super(exchange);
        seize(circuits);
        exchange.began(this);
    }

    @Override
    Subscriber user() {
        return called;
    }

    Message iam() {
        return iam;
    }

    @Override
    void proceed(Message message) {
        if (message.is("IAM")) {
            iam = message;
            analyse(message, "calledPartyNumber");
        } else if (message.is("SAM") && collectingDigits) {
            analyse(message, "subsequentNumber");
        } else if (message.is("IRS") && awaitingIdentity) {
            identified(message);
        }
    }

    private void analyse(Message message, String number) {
        digits += message.fields().text(number + ".digits").orElse("");
        if (exchange.data().isIncomplete(digits)) {
            startTimer(Timeout.T35, () -> release(Cause.ADDRESS_INCOMPLETE));
            if (message.fields().number(number + ".endOfPulsing").orElse(0L) == 1) {
                release(Cause.ADDRESS_INCOMPLETE);
            }
            return;
        }
        collectingDigits = false;
        called = exchange.data().subscriber(digits);
        if (called.tracesCallers
                && !iam.fields().has("callingPartyNumber")
                && !exchange.has(Defect.NO_IDENTIFICATION_REQUEST)) {
            awaitingIdentity = true;
            send(Message.of("IDR").with("mcidRequest.mcid", 1));
            startTimer(Timeout.T39, () -> identified(iam));
        } else {
            identified(iam);
        }
    }

    private void identified(Message source) {
        stopTimer();
        awaitingIdentity = false;
        if (called.tracesCallers) {
            exchange.indications().show(Kind.CALLER_RECORDED, source, "callingPartyNumber.digits");
        }
        ClosedUserGroup.refusal(iam, called, exchange.data())
                .filter(cause -> !exchange.has(Defect.GROUP_CHECK_SKIPPED))
                .or(userSignalling::refusal)
                .ifPresentOrElse(this::release, this::route);
    }

    private void route() {
        if (divert(Reason.UNCONDITIONAL)) {
            return;
        }
        if (called.busy && !called.hasCallWaiting) {
            busy();
        } else if (!divert(Reason.IMMEDIATE_DEFLECTION)) {
            present();
            offer();
        }
    }

    private void busy() {
        if (!divert(Reason.BUSY)) {
            release(offersCompletion() ? Cause.BUSY.with(Cause.CCBS_POSSIBLE) : Cause.BUSY);
        }
    }

    private boolean offersCompletion() {
        return called.offersCompletion && !exchange.has(Defect.COMPLETION_NOT_OFFERED);
    }

    private void present() {
        Indications terminal = exchange.indications();
        Identity.present(iam, Identity.Role.CALLING, exchange);
        terminal.show(Kind.SUBADDRESS_DELIVERED, iam, "accessTransport.calledPartySubaddress.octets");
        terminal.show(Kind.TELESERVICE_DELIVERED, iam, "accessTransport.highLayerCompatibility.characteristics");
        terminal.show(Kind.USER_RATE_DELIVERED, iam, "userServiceInformation.userRate");
        boolean withinGroup = called.group
                .filter(group -> group.contains(iam) && !group.barredWithin())
                .isPresent();
        terminal.show(withinGroup ? Kind.GROUP_CALL_OFFERED : Kind.ORDINARY_CALL_OFFERED);
    }

    private void offer() {
        switch (called.response) {
            case ANSWERS_WITHOUT_ALERTING -> connect();
            case NONE -> {}
            default -> alert();
        }
    }

    private void alert() {
        sendApplicationMessage();
        if (called.progressEvent.isPresent()) {
            report(earlyProgress());
            report(Message.of("CPG").with(EVENT, called.progressEvent.get()));
        } else {
            Message alerting = backward("ACM").with(STATUS, called.reportedFree ? 1 : 0);
            alerting = offersCompletion() ? alerting.with("ccnrPossible.value", 1) : alerting;
            if (!called.diversions.isEmpty()) {
                alerting = alerting.with("optionalBackwardCallIndicators.callDiversionMayOccur", 1);
            }
            report(called.busy ? Notification.WAITING_CALL.into(alerting) : alerting);
        }
        sendApplicationMessage();
        if (called.diversions.containsKey(Reason.NO_REPLY)) {
            startTimer(Timeout.NO_REPLY, () -> divert(Reason.NO_REPLY));
        } else if (called.response == Subscriber.Response.REJECTS_AS_BUSY) {
            startTimer(Timeout.TERMINAL, this::busy);
        } else if (called.response == Subscriber.Response.RINGS_OUT) {
            startTimer(Timeout.NO_REPLY, () -> release(Cause.NO_ANSWER));
        } else if (called.response == Subscriber.Response.ANSWERS && !called.busy) {
            startTimer(Timeout.TERMINAL, this::connect);
        }
    }

    /** The message that tells the caller something short of alerting: the ACM if none has gone yet. */
    Message earlyProgress() {
        return phase() == Phase.SETTING_UP ? backward("ACM").with(STATUS, 0) : progress();
    }

    /** Sends an ACM or a CPG. */
    void report(Message message) {
        send(message);
        if (phase() == Phase.SETTING_UP) {
            enter(Phase.ADDRESS_COMPLETE);
        }
    }

    private Message backward(String type) {
        boolean echoControl = exchange.data().controlsEcho && !exchange.has(Defect.NO_ECHO_CONTROL);
        return Message.of(type)
                .with("backwardCallIndicators.isdnAccess", called.analogue ? 0 : 1)
                .with("backwardCallIndicators.echoControlDevice", echoControl ? 1 : 0);
    }

    private void sendApplicationMessage() {
        if (called.sendsApplicationMessages) {
            send(Additions.withApplicationData(Message.of("APM")));
        }
    }

    /** Diverts the call if the subscriber has a rule for this reason. */
    boolean divert(Reason reason) {
        Optional<Diversion.Rule> rule = Optional.ofNullable(called.diversions.get(reason));
        rule.ifPresent(found -> {
            stopTimer();
            diversion = Optional.of(new Diversion(this, reason, found));
            diversion.get().start();
        });
        return rule.isPresent();
    }

    /** The called user lifts the handset, for the first time or again. */
    void answer() {
        if (phase() == Phase.ANSWERED) {
            setSuspended(false, BY_NETWORK);
            return;
        }
        Declined.unless(
                !collectingDigits && diversion.map(Diversion::leavesUserRinging).orElse(true),
                "the phone is not ringing");
        diversion.ifPresent(attempt -> attempt.abandon(Cause.UNSPECIFIED));
        connect();
    }

    void connect() {
        Message answer = phase() == Phase.SETTING_UP ? backward("CON") : Message.of("ANM");
        boolean identify = iam.fields().number(InitialAddress.CONNECTED_REQUEST).orElse(0L) == 1;
        enter(Phase.ANSWERED);
        send(identify ? called.identity.into(answer, Identity.Role.CONNECTED, exchange) : answer);
        sendApplicationMessage();
    }

    /** An analogue line cannot end a call that it did not make: hanging up only suspends it. */
    @Override
    void clear() {
        if (called.analogue && phase() == Phase.ANSWERED) {
            setSuspended(true, BY_NETWORK);
        } else {
            super.clear();
        }
    }

    @Override
    void ended(Cause cause) {
        diversion.ifPresent(attempt -> attempt.abandon(cause));
    }
}
