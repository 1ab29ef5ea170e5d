package org.rung.engine.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.engine.Bench;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;

/** Stands between the ports of one bench and the engine, and applies a tampering. */
final class Tamperer {
    private final Tampering tampering;
    private final Scheduler clock;
    private final Map<Transfer, Integer> numbers = new IdentityHashMap<>();

    Tamperer(Tampering tampering, Scheduler clock) {
        this.tampering = tampering;
        this.clock = clock;
    }

    int numberOf(Transfer received) {
        return numbers.get(received);
    }

    Bench wrap(Bench real) {
        UpperTester denying = new UpperTester() {
            @Override
            public void request(Request request, Consumer<UpperTester.Reply> reply) {
                boolean denied =
                        request.kind() == Request.Kind.CONFIRM && tampering.equals(new Tampering.Deny(request.name()));
                real.upperTester()
                        .request(request, given -> reply.accept(denied ? UpperTester.Reply.denied("") : given));
            }

            @Override
            public void close() {
                real.upperTester().close();
            }
        };
        return new Bench(
                clock,
                real.interfaces().stream().map(this::wrap).toList(),
                denying,
                real.underTest(),
                real.stance(),
                real.patience(),
                real.settle());
    }

    private Bench.Interface wrap(Bench.Interface real) {
        return new Bench.Interface(real.neighbour(), new ForwardingPort(real.port(), listener -> {
            if (tampering instanceof Tampering.Insert insert
                    && insert.neighbour().equals(real.neighbour())) {
                at(insert.time(), () -> listener.transferred(insert.transfer()));
            }
            Map<Connection, Octets> lastDropped = new HashMap<>();
            return transfer -> pass(transfer, listener, lastDropped);
        }));
    }

    private void pass(Transfer transfer, Port.Listener listener, Map<Connection, Octets> lastDropped) {
        if (transfer.direction() == Direction.SENT) {
            listener.transferred(transfer);
            return;
        }
        int number = numbers.size();
        // A port may report one object twice, and each report needs a number of its own.
        Transfer own = with(
                transfer,
                tampering instanceof Tampering.Replace replace && replace.number() == number
                        ? replace.message()
                        : transfer.message());
        numbers.put(own, number);
        if (tampering instanceof Tampering.Delay delay && number >= delay.number() && clock.now() <= delay.until()) {
            at(delay.until(), () -> listener.transferred(own));
        } else if (isDropped(number, own.octets().equals(lastDropped.get(own.connection())))) {
            lastDropped.put(own.connection(), own.octets());
        } else {
            lastDropped.remove(own.connection());
            listener.transferred(own);
        }
    }

    private boolean isDropped(int number, boolean repeatsADroppedOne) {
        if (tampering instanceof Tampering.Drop drop) {
            return drop.numbers().contains(number) || drop.repeatsToo() && repeatsADroppedOne;
        }
        return tampering instanceof Tampering.Insert insert && insert.dropped().contains(number);
    }

    /** The octets and defects stay as they were, so that only what the purpose asserts can notice the change. */
    private static Transfer with(Transfer transfer, Message message) {
        return new Transfer(
                transfer.direction(), transfer.connection(), transfer.octets(), message, transfer.defects());
    }

    private void at(long time, Runnable task) {
        clock.after(Duration.ofNanos(time - clock.now()), task);
    }
}
