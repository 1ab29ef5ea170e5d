package org.rung.sim.internal.mtp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.rung.link.UpperTester;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.protocol.internal.mtp.TestTraffic;

/** The user part that sends test traffic on request, and keeps the serial numbers of what comes. */
final class TrafficUser implements SignallingPoint.User {
    private static final int MOST_MESSAGES = 1000;
    private static final int FAULT_INTERVAL = 3;

    private record Arrival(int sls, long serial) {}

    private final SignallingPoint point;
    private final Set<PointFault> faults;
    private final Deque<Arrival> arrivals = new ArrayDeque<>();

    TrafficUser(SignallingPoint point, Set<PointFault> faults) {
        this.point = point;
        this.faults = faults;
    }

    @Override
    public void received(Msu message) {
        TestTraffic.serial(message)
                .filter(serial -> !strikes(PointFault.LOSES_RECEIVED_TRAFFIC, serial))
                .ifPresent(serial -> arrivals.add(new Arrival(message.sls(), serial)));
        if (arrivals.size() > MOST_MESSAGES) {
            arrivals.remove();
        }
    }

    void forget() {
        arrivals.clear();
    }

    UpperTester.Reply send(Value.Group arguments) {
        return withBatch(arguments, (sls, serials) -> {
            if (faults.contains(PointFault.REORDERS_TRAFFIC)) {
                Collections.reverse(serials);
            }
            for (long serial : serials) {
                if (!strikes(PointFault.LOSES_TRAFFIC, serial)) {
                    point.send(Msu.TEST_TRAFFIC, sls, TestTraffic.data(serial));
                }
                if (strikes(PointFault.DUPLICATES_TRAFFIC, serial)) {
                    point.send(Msu.TEST_TRAFFIC, sls, TestTraffic.data(serial));
                }
            }
            return UpperTester.Reply.DONE;
        });
    }

    /** Whether just these messages have come since the last time that this was asked. */
    UpperTester.Reply confirm(Value.Group arguments) {
        return withBatch(arguments, (sls, serials) -> {
            List<Long> come = arrivals.stream()
                    .filter(arrival -> arrival.sls() == sls)
                    .map(Arrival::serial)
                    .toList();
            arrivals.removeIf(arrival -> arrival.sls() == sls);
            return come.equals(serials)
                    ? UpperTester.Reply.DONE
                    : UpperTester.Reply.denied("the serial numbers that came are " + come);
        });
    }

    private static UpperTester.Reply withBatch(
            Value.Group arguments, BiFunction<Integer, List<Long>, UpperTester.Reply> use) {
        long sls = arguments.number("selection").orElse(-1L);
        long first = arguments.number("first").orElse(1L);
        long count = arguments.number("count").orElse(0L);
        if (sls < 0 || sls >= Msu.SELECTIONS || count < 1 || count > MOST_MESSAGES) {
            return UpperTester.Reply.declined(
                    "it needs a selection from 0 to 15 and a count from 1 to " + MOST_MESSAGES);
        }
        return use.apply(
                (int) sls,
                LongStream.range(first, first + count).boxed().collect(Collectors.toCollection(ArrayList::new)));
    }

    private boolean strikes(PointFault fault, long serial) {
        return faults.contains(fault) && serial % FAULT_INTERVAL == 0;
    }
}
