package org.rung.sim.internal.qsig;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Value;
import org.rung.sim.internal.isdn.Bridge;
import org.rung.sim.internal.isdn.Call;
import org.rung.sim.internal.isdn.Causes;
import org.rung.sim.internal.isdn.Elements;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Trunk;

/** The CTMI-detect PINX for one incoming call: it asks where the user is, and has the call diverted there. */
final class Detection implements Call.Owner {
    /** T1 and T2. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final Duration TOO_SHORT = Duration.ofSeconds(10);
    private static final Map<String, Long> CAUSES = Map.of(
            "invalidServedUserNr", Causes.UNALLOCATED_NUMBER,
            "locationNotKnown", Causes.NO_ROUTE,
            "notAvailable", Causes.SUBSCRIBER_ABSENT,
            "basicServiceNotProvided", Causes.INCOMPATIBLE_DESTINATION);

    private final Site site;
    private final Call incoming;
    private final Value.Group setup;
    private final RerouteingRole rerouteing;
    private Optional<Call> connection = Optional.empty();
    /** The ctmiDivert or callRerouteing that awaits its answer. */
    private Optional<Component> diversion = Optional.empty();

    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    Detection(Site site, Call incoming, RerouteingRole rerouteing) {
        this.site = site;
        this.incoming = incoming;
        this.setup = incoming.setup().fields();
        this.rerouteing = rerouteing;
        incoming.reportTo(this);
    }

    /** For a user whose home is this PINX. */
    void consult(HomeRole home) {
        onEnquiryAnswered(home.answer(enquiry()));
    }

    void enquire(Trunk towardsHome) {
        Component enquiry = enquiry();
        Message request = new Message("SETUP", Elements.copy(setup, Value.Group.EMPTY, "calledPartyNumber"));
        connection = towardsHome.originateCallIndependent(site.carrying(request, List.of(enquiry)));
        if (connection.isEmpty()) {
            clear(Causes.TEMPORARY_FAILURE);
            return;
        }
        await(() -> clear(Causes.TEMPORARY_FAILURE));
        connection.get().reportTo(new Call.Owner() {
            @Override
            public void received(Message message) {
                site.answerIn(message, enquiry).ifPresent(Detection.this::onEnquiryAnswered);
            }

            @Override
            public void ended(long cause) {
                clear(Causes.TEMPORARY_FAILURE);
            }
        });
    }

    private Component enquiry() {
        return site.invoke(
                "ctmiEnquiry",
                Value.Group.EMPTY.with("pisnNumber", calledNumber()).with("qSIGInfoElement", embedded()));
    }

    private void onEnquiryAnswered(Component answer) {
        stop();
        Optional<Value.Group> location = answer.contents().group("currLocation");
        Optional<Value.Group> forwarding =
                answer.contents().group("cfuActivated").filter(data -> !site.has(PinxFaults.DETECT_IGNORES_FORWARDING));
        if (answer.kind() == Kind.ERROR) {
            clear(answer.name()
                    .filter(error -> !site.has(PinxFaults.DETECT_WRONG_CAUSE))
                    .map(CAUSES::get)
                    .orElse(Causes.NORMAL_UNSPECIFIED));
        } else if (location.isPresent()) {
            request("ctmiDivert", divertArgument(location.get()));
        } else if (forwarding.isPresent()) {
            request("callRerouteing", forwardingArgument(forwarding.get()));
        } else {
            clear(Causes.NETWORK_OUT_OF_ORDER);
        }
    }

    private Value.Group divertArgument(Value.Group location) {
        Value.Group argument = Elements.copy(location, callerAndElements(), "visitPINX", "pisnNumber", "alternativeId");
        argument = Elements.plus(
                argument,
                "callingUserSub",
                setup.group("callingPartySubaddress").map(Addresses::subaddress));
        argument = Elements.plus(
                argument, "ctmUserSub", setup.group("calledPartySubaddress").map(Addresses::subaddress));
        return Elements.plus(
                argument,
                "callingUserName",
                site.invokeIn(incoming.setup(), "callingName").map(Component::contents));
    }

    private Value.Group forwardingArgument(Value.Group forwarding) {
        return Elements.plus(callerAndElements(), "calledAddress", forwarding.group("divToAddress"))
                .with("diversionCounter", 1)
                .with("lastRerouteingNr", calledNumber())
                .with("subscriptionOption", forwarding.number("divOptions").orElse(0L));
    }

    private Value.Group callerAndElements() {
        return Value.Group.EMPTY
                .with("callingNumber", Addresses.presentedNumber(setup.group("callingPartyNumber")))
                .with("qSIGInfoElement", Elements.copy(setup, embedded(), "progressIndicator", "partyCategory"));
    }

    private Value.Group calledNumber() {
        return Addresses.partyNumber(setup.group("calledPartyNumber").orElse(Value.Group.EMPTY));
    }

    private Value.Group embedded() {
        Value.Group bearer = Elements.copy(setup, Value.Group.EMPTY, "bearerCapability");
        return site.has(PinxFaults.DETECT_DROPS_COMPATIBILITY)
                ? bearer
                : Elements.copy(setup, bearer, "lowLayerCompatibility", "highLayerCompatibility");
    }

    private void request(String operation, Value.Group argument) {
        Component invoke = site.invoke(operation, argument);
        diversion = Optional.of(invoke);
        incoming.facility(invoke);
        await(() -> onDiversionFailed(invoke));
    }

    @Override
    public void received(Message message) {
        diversion.ifPresent(invoke -> site.answerIn(message, invoke).ifPresent(answer -> {
            if (answer.kind() == Kind.RESULT) {
                stop();
            } else {
                onDiversionFailed(invoke);
            }
        }));
    }

    private void onDiversionFailed(Component invoke) {
        stop();
        Optional.of(invoke.contents())
                .filter(argument -> !site.has(PinxFaults.DETECT_NEVER_REROUTES))
                .flatMap(argument -> rerouteing.reroute(argument, incoming.setup()))
                .ifPresentOrElse(outgoing -> Bridge.join(incoming, outgoing), () -> clear(Causes.TEMPORARY_FAILURE));
    }

    @Override
    public void ended(long cause) {
        stop();
    }

    private void await(Runnable expiry) {
        timer = site.scheduler().after(site.has(PinxFaults.SHORT_TIMERS) ? TOO_SHORT : PATIENCE, expiry);
    }

    private void clear(long cause) {
        incoming.clear(cause);
        stop();
    }

    private void stop() {
        timer.cancel();
        diversion = Optional.empty();
        connection.ifPresent(open -> open.clear(Causes.NORMAL_CLEARING));
        connection = Optional.empty();
    }
}
