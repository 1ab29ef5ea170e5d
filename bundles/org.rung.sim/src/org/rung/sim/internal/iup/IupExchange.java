package org.rung.sim.internal.iup;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.iup.IupStack;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.internal.mtp.Msu;

/** The route to the neighbour, its circuits, and the data of the exchange's lines. */
final class IupExchange {
    /** How long a person or a terminal takes to react. */
    private static final Duration REACTION = Duration.ofMillis(100);

    final Set<String> busyLines = new HashSet<>();
    final Set<String> linesShownTheCaller = new HashSet<>();
    final Set<Integer> alerts = new HashSet<>();

    private final Protocol protocol;
    private final Set<IupFault> faults;
    private final Scheduler scheduler;
    private final IupStack framing = new IupStack();
    private final SignallingPoint point;
    private final Circuits plan;
    private final Map<Integer, IupCircuit> circuits = new TreeMap<>();
    private long calls;

    IupExchange(Protocol protocol, List<Line> lines, Set<IupFault> faults, Scheduler scheduler) {
        this.protocol = protocol;
        this.faults = faults;
        this.scheduler = scheduler;
        point = SignallingPoint.of(lines, scheduler);
        plan = new Circuits(lines, point.address());
        plan.allotted().forEach(number -> circuits.put(number, new IupCircuit(this, number)));
        point.open(this::received);
    }

    /** Messages with a format error, and those for unknown circuits, are discarded. */
    private void received(Msu unit) {
        Transfer transfer =
                Transfer.decode(protocol, Direction.RECEIVED, framing.messageIn(unit), any -> Connection.NONE);
        if (transfer.defects().isEmpty()) {
            circuit(Circuits.of(transfer.message())).ifPresent(circuit -> circuit.received(transfer.message()));
        }
    }

    void send(int circuit, Message message) {
        Octets octets = protocol.encode(Defaults.complete(protocol, message.with("cic", circuit)));
        point.send(framing.service(), circuit, framing.afterLabel(octets));
    }

    boolean has(IupFault fault) {
        return faults.contains(fault);
    }

    Scheduler.Timer after(IupTimer timer, Runnable task) {
        return scheduler.after(timer.duration().dividedBy(has(IupFault.TIMERS_TOO_SHORT) ? 4 : 1), task);
    }

    Scheduler.Timer soon(Runnable task) {
        return scheduler.after(REACTION, task);
    }

    void alertMaintenance(int circuit) {
        if (!has(IupFault.NO_MAINTENANCE_ALERT)) {
            alerts.add(circuit);
        }
    }

    boolean controls(int circuit) {
        return plan.controls(circuit) || has(IupFault.WINS_EVERY_SEIZURE);
    }

    Optional<IupCircuit> circuit(int number) {
        return Optional.ofNullable(circuits.get(number));
    }

    /** A circuit for an outgoing call: one that this end controls, if there is one. */
    Optional<IupCircuit> hunt() {
        return circuits.values().stream()
                .filter(IupCircuit::isAvailable)
                .min(Comparator.comparing(circuit -> !plan.controls(circuit.number())));
    }

    /** Numbers the calls in the order in which they began. */
    long nextCall() {
        return ++calls;
    }

    Optional<IupCall> newestCall() {
        return circuits.values().stream()
                .flatMap(circuit -> circuit.call().stream())
                .max(Comparator.comparingLong(IupCall::serial));
    }

    void restore() {
        busyLines.clear();
        linesShownTheCaller.clear();
        alerts.clear();
    }

    void close() {
        circuits.values().forEach(IupCircuit::stop);
        point.close();
    }
}
