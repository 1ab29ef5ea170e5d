package org.rung.sim.internal.isup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.link.Scheduler;
import org.rung.link.internal.isup.Circuits;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Holds the parts of the exchange together, and hands each message to the one that it concerns. */
final class Exchange {
    private final Trunk trunk;
    private final Set<Defect> defects;
    private final Scheduler scheduler;
    private final Supervision supervision = new Supervision(this);
    private final Seizures seizures = new Seizures(this);
    private final Congestion congestion = new Congestion(this);
    private final Conference conference = new Conference();
    private final ThreeParty threeParty = new ThreeParty();
    private final Indications indications = new Indications();
    private final List<Call> calls = new ArrayList<>();
    private ExchangeData data = new ExchangeData();
    private boolean closed;

    Exchange(Trunk trunk, Set<Defect> defects, Scheduler scheduler) {
        this.trunk = trunk;
        this.defects = defects;
        this.scheduler = scheduler;
        trunk.open(this::receive);
    }

    private void receive(Message message) {
        int number = Circuits.of(message);
        Optional<Circuit> circuit = trunk.circuit(number);
        if (circuit.isEmpty()) {
            alertMaintenance(number);
            if (has(Defect.UNALLOCATED_CIRCUIT_ANSWERED) && message.is("IAM")) {
                trunk.send(number, Cause.CIRCUIT_NOT_AVAILABLE.into(Message.of("REL")));
            }
        } else if (message.is("IAM")) {
            seizures.receive(circuit.get(), message);
        } else if (!supervision.receive(circuit.get(), message)) {
            circuit.get().call.ifPresent(call -> call.receive(message));
        }
    }

    boolean has(Defect defect) {
        return defects.contains(defect);
    }

    Scheduler.Timer after(Timeout timeout, Runnable expiry) {
        return after(timeout.duration().dividedBy(has(Defect.TIMERS_TOO_SHORT) ? 4 : 1), expiry);
    }

    Scheduler.Timer after(Duration delay, Runnable task) {
        return scheduler.after(delay, () -> {
            if (!closed) {
                task.run();
            }
        });
    }

    void alertMaintenance(int circuit) {
        if (!has(Defect.NO_MAINTENANCE_ALERT)) {
            indications.show(Indications.Kind.MAINTENANCE_ALERTED, Value.of(circuit));
        }
    }

    /** The first call on an idle exchange wipes the displays, so that nothing is confirmed of an earlier one. */
    void began(Call call) {
        if (calls.isEmpty()) {
            indications.clear();
        }
        calls.add(call);
    }

    void ended(Call call) {
        calls.remove(call);
        conference.departed(call);
        threeParty.departed(call);
    }

    /** The calls that are not being released, oldest first. */
    List<Call> calls() {
        return List.copyOf(calls);
    }

    void restore() {
        data = new ExchangeData();
        congestion.clear();
        indications.clear();
    }

    Trunk trunk() {
        return trunk;
    }

    ExchangeData data() {
        return data;
    }

    Supervision supervision() {
        return supervision;
    }

    Seizures seizures() {
        return seizures;
    }

    Congestion congestion() {
        return congestion;
    }

    Conference conference() {
        return conference;
    }

    ThreeParty threeParty() {
        return threeParty;
    }

    Indications indications() {
        return indications;
    }

    void close() {
        closed = true;
        trunk.close();
    }
}
