package org.rung.sim.internal.isup;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.protocol.EncodeException;

/** The exchange's staff and users, as an upper tester. */
record Operator(Exchange exchange) implements UpperTester {
    /** Time for the messages that were sent before a request to arrive. */
    private static final Duration REACTION = Duration.ofMillis(100);

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        exchange.after(REACTION, () -> reply.accept(carryOut(new Order(request, exchange))));
    }

    private Reply carryOut(Order order) {
        try {
            switch (order.request().kind()) {
                case ARRANGE -> Conditions.arrange(order);
                case ASK -> Actions.perform(order);
                case RESTORE -> exchange.restore();
                default -> {
                    return confirm(order);
                }
            }
            return Reply.DONE;
        } catch (Declined | EncodeException impossible) {
            return Reply.declined(impossible.getMessage());
        }
    }

    /** The detail of an observation is its one argument, or else its circuit. */
    private Reply confirm(Order order) {
        Request request = order.request();
        Indications.Kind kind = Indications.Kind.named(request.name()).orElseThrow(() -> unknown(order));
        String detail = kind == Indications.Kind.MAINTENANCE_ALERTED
                ? order.namedCircuit().map(String::valueOf).orElse("")
                : request.arguments().fields().stream()
                        .map(field -> field.value().plain())
                        .collect(Collectors.joining(" "));
        return exchange.indications().confirm(kind, detail)
                ? Reply.DONE
                : Reply.denied("the exchange has shown no such thing");
    }

    static Declined unknown(Order order) {
        return new Declined(
                "the simulated exchange does not know '" + order.request().name() + "'");
    }

    @Override
    public void close() {
        exchange.close();
    }
}
