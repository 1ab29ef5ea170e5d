package org.rung.sim.internal.dss1;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rung.link.internal.isdn.CallReference;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Value;
import org.rung.sim.internal.isdn.Bridge;
import org.rung.sim.internal.isdn.Call;
import org.rung.sim.internal.isdn.Causes;
import org.rung.sim.internal.isdn.Elements;
import org.rung.sim.internal.isdn.LocalUsers;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;
import org.rung.sim.internal.isdn.Trunk;

/** The call control of a DSS1 network: it collects digits, then calls a hunt group, an access or a user of its own. */
final class LocalExchange implements Switch.CallControl {
    private final Site site;
    private final Switch exchange;
    private final LocalUsers users;
    private final LineHunting hunting;

    LocalExchange(Site site, Switch exchange) {
        this.site = site;
        this.exchange = exchange;
        users = new LocalUsers(exchange.console());
        hunting = new LineHunting(site, exchange);
        exchange.console().action("call", arguments -> exchange.originate(Switch.speechCall(arguments.text("number"))));
    }

    @Override
    public void connectionless(Trunk access, Message message) {
        for (Component invoke : site.invokesIn(message)) {
            access.send(
                    CallReference.DUMMY, site.carrying(Message.of("FACILITY"), List.of(hunting.serve(access, invoke))));
        }
    }

    @Override
    public void incoming(Trunk access, Call call) {
        analyse(call, "", call.setup(), hunting.reminderFor(access).stream().toArray(Component[]::new));
    }

    /** {@code reminders} go with the first response, whichever it is. */
    private void analyse(Call call, String earlier, Message latest, Component... reminders) {
        String digits = earlier + Elements.calledDigits(latest);
        if (latest.fields().has("sendingComplete") || !isIncomplete(digits)) {
            call.reportTo(Call.Owner.NOBODY);
            call.proceed(reminders);
            complete(call, digits);
            return;
        }
        call.collectDigits(reminders);
        call.reportTo(new Call.Owner() {
            @Override
            public void received(Message message) {
                if (message.is("INFORMATION")) {
                    analyse(call, digits, message);
                }
            }
        });
    }

    private boolean isIncomplete(String digits) {
        return digits.isEmpty()
                || Stream.of(users.numbers(), hunting.numbers(), exchange.routedNumbers())
                        .flatMap(Set::stream)
                        .anyMatch(number -> number.startsWith(digits) && !number.equals(digits));
    }

    private void complete(Call call, String number) {
        if (hunting.numbers().contains(number)) {
            offer(call, number, hunting.candidates(number));
        } else {
            exchange.routeTo(number)
                    .ifPresentOrElse(access -> offer(call, number, List.of(access)), () -> users.offer(call, number));
        }
    }

    private static void offer(Call call, String number, List<Trunk> accesses) {
        Value.Group passed = Elements.copy(
                call.setup().fields(),
                Value.Group.EMPTY,
                "bearerCapability",
                "callingPartyNumber",
                "callingPartySubaddress",
                "calledPartySubaddress",
                "lowLayerCompatibility",
                "highLayerCompatibility");
        Message setup = new Message("SETUP", passed).with("calledPartyNumber.digits", number);
        for (Trunk access : accesses) {
            Optional<Call> offered = access.originate(setup);
            if (offered.isPresent()) {
                Bridge.join(call, offered.get());
                return;
            }
        }
        call.clear(Causes.USER_BUSY);
    }
}
