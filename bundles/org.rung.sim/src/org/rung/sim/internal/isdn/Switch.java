package org.rung.sim.internal.isdn;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.rung.link.Line;
import org.rung.link.Request;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.protocol.Message;
import org.rung.protocol.Value;
import org.rung.sim.ExchangeModel.Route;
import org.rung.sim.ExchangeModel.Wiring;
import org.rung.sim.internal.isdn.Console.Declined;

/** The interfaces of an exchange and its routing table. The call control above it makes it a network or a PINX. */
public final class Switch implements UpperTester {
    private static final String OWN_NUMBER = "100";
    private static final int A_LAW = 3;

    /** What a kind of exchange does with what its neighbours start. */
    public interface CallControl {
        void incoming(Trunk trunk, Call call);

        /** A FACILITY with the dummy call reference. */
        default void connectionless(Trunk trunk, Message message) {}
    }

    private final Console console = new Console();
    private final Map<String, Trunk> trunks = new LinkedHashMap<>();
    private final Map<String, Trunk> routes = new HashMap<>();

    public Switch() {
        console.condition(
                "route", arguments -> routes.put(arguments.text("number"), towards(arguments.text("towards"))));
        console.onRestore(routes::clear);
        console.action("clear", arguments -> {
            List<Call> calls = trunks.values().stream()
                    .flatMap(trunk -> trunk.calls().stream())
                    .toList();
            if (calls.isEmpty()) {
                throw new Declined("there is no call");
            }
            calls.forEach(call -> call.clear(Causes.NORMAL_CLEARING));
        });
        console.action(
                "restart", arguments -> trunks.values().forEach(trunk -> trunk.restart(arguments.number("channel"))));
    }

    /** One link of the built-in bed, on which the tester is the user side. */
    public static List<Wiring> wiring(String access, int channels) {
        Value[] all = LongStream.rangeClosed(1, channels).mapToObj(Value::of).toArray(Value[]::new);
        Settings both = Settings.NONE.with("access", Value.of(access)).with("channels", all);
        return List.of(new Wiring(both.with("side", Value.of("user")), both.with("side", Value.of("network"))));
    }

    /** The SETUP of a speech call from a user inside the exchange. */
    public static Message speechCall(String number) {
        return Message.of("SETUP")
                .with("bearerCapability.layer1Protocol", A_LAW)
                .with("callingPartyNumber.digits", OWN_NUMBER)
                .with("calledPartyNumber.digits", number);
    }

    public Console console() {
        return console;
    }

    /** Opens the lines. */
    public Switch start(List<Route> neighbours, Site site, CallControl control) {
        for (Route route : neighbours) {
            Line line = route.lines().get(0);
            trunks.put(route.neighbour(), new Trunk(line, site, control));
        }
        trunks.values().forEach(Trunk::open);
        return this;
    }

    /** @throws Declined if there is no such neighbour */
    public Trunk towards(String neighbour) {
        return Optional.ofNullable(trunks.get(neighbour))
                .orElseThrow(() -> new Declined("there is no link to " + neighbour));
    }

    public Optional<Trunk> routeTo(String number) {
        return Optional.ofNullable(routes.get(number));
    }

    public Set<String> routedNumbers() {
        return Set.copyOf(routes.keySet());
    }

    /**
     * Starts a call of a user inside the exchange. With a single neighbour it needs no route.
     *
     * @throws Declined if it cannot be made
     */
    public Call originate(Message setup) {
        String number = Elements.calledDigits(setup);
        return routeTo(number)
                .or(() -> trunks.values().stream().findFirst().filter(only -> trunks.size() == 1))
                .orElseThrow(() -> new Declined("there is no route to " + number))
                .originate(setup)
                .orElseThrow(() -> new Declined("no B-channel is free"));
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        reply.accept(console.serve(request));
    }

    @Override
    public void close() {
        trunks.values().forEach(Trunk::close);
    }
}
