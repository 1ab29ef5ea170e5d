package org.rung.sim.internal.qsig;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.Operations.Component;
import org.rung.sim.internal.isdn.Call;
import org.rung.sim.internal.isdn.Causes;
import org.rung.sim.internal.isdn.Console;
import org.rung.sim.internal.isdn.Elements;
import org.rung.sim.internal.isdn.LocalUsers;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;
import org.rung.sim.internal.isdn.Trunk;

/** The call control of a PINX: it hands each call to the role that it concerns. */
final class Pinx implements Switch.CallControl {
    private final Site site;
    private final LocalUsers users;
    private final HomeRole home;
    private final VisitorRole visitor;
    private final RerouteingRole rerouteing;
    /** The way to the Home PINX of each CTM user whose home is elsewhere. */
    private final Map<String, Trunk> remoteCtmUsers = new HashMap<>();

    private Optional<String> shownName = Optional.empty();

    Pinx(Site site, Switch exchange) {
        this.site = site;
        Console console = exchange.console();
        users = new LocalUsers(console);
        home = new HomeRole(site, console);
        visitor = new VisitorRole(site, console);
        rerouteing = new RerouteingRole(site, exchange);
        new Callers(site, setup -> rerouteing.watch(exchange.originate(setup))).offerAt(console);
        console.condition(
                "remoteCtmUser",
                arguments -> remoteCtmUsers.put(arguments.text("user"), exchange.towards(arguments.text("towards"))));
        console.observation("nameShown", arguments -> shownName.equals(Optional.of(arguments.text("name"))));
        console.onRestore(() -> {
            remoteCtmUsers.clear();
            shownName = Optional.empty();
        });
    }

    @Override
    public void incoming(Trunk trunk, Call call) {
        if (call.isCallIndependent()) {
            serve(call);
            return;
        }
        call.proceed();
        String number = Elements.calledDigits(call.setup());
        Optional<Component> inform = site.invokeIn(call.setup(), "ctmiInform");
        if (inform.isPresent()) {
            visitor.offer(call, inform.get());
        } else if (home.isHomeOf(number)) {
            new Detection(site, call, rerouteing).consult(home);
        } else if (remoteCtmUsers.containsKey(number)) {
            new Detection(site, call, rerouteing).enquire(remoteCtmUsers.get(number));
        } else {
            shownName = site.invokeIn(call.setup(), "callingName")
                    .flatMap(name -> name.contents().text("name"))
                    .filter(name -> !site.has(PinxFaults.NO_NAME));
            users.offer(call, number);
        }
    }

    private void serve(Call connection) {
        Optional<Component> enquiry = site.invokeIn(connection.setup(), "ctmiEnquiry");
        if (enquiry.isPresent()) {
            connection.proceed();
            connection.connect(home.answer(enquiry.get()));
        } else {
            connection.clear(
                    Causes.FACILITY_REJECTED,
                    site.invokesIn(connection.setup()).stream()
                            .map(site::reject)
                            .toArray(Component[]::new));
        }
    }
}
