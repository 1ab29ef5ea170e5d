package org.rung.sim.internal.qsig;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Value;
import org.rung.sim.Fault;
import org.rung.sim.internal.isdn.Call;
import org.rung.sim.internal.isdn.Causes;
import org.rung.sim.internal.isdn.Elements;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;

/** The Rerouteing PINX: it sends a call on to the Visitor PINX that a ctmiDivert names. */
final class RerouteingRole {
    /** The services that go with a rerouted call, each with the fault that loses it. */
    private static final Map<String, Fault> SERVICES = Map.of(
            "callOfferRequest", PinxFaults.REROUTE_DROPS_OFFER,
            "doNotDisturbOverrideQ", PinxFaults.REROUTE_DROPS_OVERRIDE,
            "callIntrusionRequest", PinxFaults.REROUTE_DROPS_INTRUSION,
            "pathRetain", PinxFaults.REROUTE_DROPS_RETENTION);

    private final Site site;
    private final Switch exchange;
    private boolean able;

    RerouteingRole(Site site, Switch exchange) {
        this.site = site;
        this.exchange = exchange;
        exchange.console().condition("canReroute", arguments -> able = true);
        exchange.console().condition("cannotReroute", arguments -> able = false);
        exchange.console().onRestore(() -> able = false);
    }

    /** Lets an outgoing call be diverted. */
    void watch(Call outgoing) {
        outgoing.reportTo(new Call.Owner() {
            @Override
            public void received(Message message) {
                site.invokeIn(message, "ctmiDivert").ifPresent(divert -> onDivert(outgoing, divert));
            }
        });
    }

    private void onDivert(Call outgoing, Component divert) {
        if (reroute(divert.contents(), outgoing.setup()).isPresent()) {
            outgoing.clear(Causes.NORMAL_CLEARING, site.result(divert, Value.Group.EMPTY));
        } else {
            outgoing.facility(site.error(divert, "notAvailable"));
        }
    }

    /** Starts the call that a ctmiDivert argument describes, with the services that the original SETUP invoked. */
    Optional<Call> reroute(Value.Group divert, Message original) {
        return divert.text("visitPINX.digits")
                .filter(visitor -> able)
                .flatMap(exchange::routeTo)
                .flatMap(trunk -> trunk.originate(site.carrying(setupFor(divert), invokesFor(divert, original))));
    }

    private Message setupFor(Value.Group divert) {
        Value.Group elements = divert.group("qSIGInfoElement")
                .orElse(Value.Group.EMPTY)
                .with("calledPartyNumber", divert.group("visitPINX").orElseThrow())
                .with("transitCounter.value", 0);
        elements = Elements.plus(
                elements, "callingPartyNumber", divert.group("callingNumber").map(Addresses::callingPartyNumber));
        if (!site.has(PinxFaults.REROUTE_DROPS_SUBADDRESSES)) {
            elements = Elements.plus(elements, "callingPartySubaddress", divert.group("callingUserSub"));
            elements = Elements.plus(elements, "calledPartySubaddress", divert.group("ctmUserSub"));
        }
        return new Message("SETUP", elements);
    }

    private List<Component> invokesFor(Value.Group divert, Message original) {
        List<Component> invokes = new ArrayList<>();
        divert.group("callingUserName")
                .filter(name -> !site.has(PinxFaults.NO_NAME))
                .ifPresent(name -> invokes.add(site.invoke("callingName", name)));
        for (Component earlier : site.invokesIn(original)) {
            earlier.name()
                    .filter(service -> SERVICES.containsKey(service) && !site.has(SERVICES.get(service)))
                    .ifPresent(service -> invokes.add(site.invoke(service, earlier.contents())));
        }
        invokes.add(site.invoke("ctmiInform", Elements.copy(divert, Value.Group.EMPTY, "pisnNumber", "alternativeId")));
        return invokes;
    }
}
