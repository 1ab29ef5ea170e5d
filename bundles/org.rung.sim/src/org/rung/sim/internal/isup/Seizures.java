package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;
import org.rung.link.internal.isup.Spans;
import org.rung.protocol.Message;

/** Who gets which circuits: selection for outgoing calls, and blocking and dual seizure for incoming ones. */
record Seizures(Exchange exchange) {
    static final String MEDIUM = "transmissionMediumRequirement.value";

    /** The outgoing call on a circuit, as long as no backward message has come. */
    static Optional<OutgoingCall> attemptOn(Circuit circuit) {
        return circuit.call
                .filter(call -> call instanceof OutgoingCall && call.phase() == Call.Phase.SETTING_UP)
                .map(OutgoingCall.class::cast);
    }

    /** The circuits for a call that starts at the first usable one of {@code starts}. */
    Optional<List<Circuit>> select(Message iam, List<Integer> starts) {
        return starts.stream()
                .map(start -> Spans.ofCall(start, mediumOf(iam)))
                .filter(numbers -> numbers.stream().allMatch(this::isSelectable))
                .findFirst()
                .map(exchange.trunk()::circuits);
    }

    List<Integer> usualStarts(Message iam) {
        return exchange.trunk().starts(Spans.ofCall(1, mediumOf(iam)).size());
    }

    private static long mediumOf(Message iam) {
        return iam.fields().number(MEDIUM).orElse(0L);
    }

    private boolean isSelectable(int number) {
        return exchange.trunk()
                .circuit(number)
                .filter(circuit -> circuit.isIdle() && circuit.localBlocking.isEmpty())
                .filter(circuit -> circuit.remoteBlocking.isEmpty() || exchange.has(Defect.BLOCKING_IGNORED))
                .isPresent();
    }

    void receive(Circuit first, Message iam) {
        if (!first.localBlocking.isEmpty() && !exchange.has(Defect.OWN_BLOCKING_IGNORED)) {
            exchange.supervision().renewBlocking(first);
            return;
        }
        if (first.remoteBlocking.contains(Circuit.Blocking.HARDWARE)) {
            return;
        }
        List<Integer> numbers = exchange.has(Defect.MULTIRATE_UNCHECKED) ? List.of(first.number) : Spans.of(iam);
        List<Circuit> wanted = exchange.trunk().circuits(numbers);
        List<OutgoingCall> rivals = wanted.stream()
                .flatMap(each -> attemptOn(each).stream())
                .distinct()
                .toList();
        if (rivals.stream().anyMatch(rival -> prevails(rival, first, numbers.size()))) {
            return;
        }
        rivals.forEach(OutgoingCall::giveWay);
        if (wanted.size() == numbers.size() && wanted.stream().allMatch(Circuit::isIdle)) {
            wanted.forEach(circuit -> circuit.remoteBlocking.clear());
            new IncomingCall(exchange, wanted).receive(iam);
        } else if (first.isIdle()) {
            new IncomingCall(exchange, List.of(first)).release(Cause.CIRCUIT_NOT_AVAILABLE);
        }
        rivals.forEach(OutgoingCall::repeat);
    }

    /** In a dual seizure the wider call goes on; of two equal ones, that of the controlling exchange. */
    private boolean prevails(OutgoingCall own, Circuit first, int otherWidth) {
        boolean wins = own.width() == otherWidth
                ? exchange.trunk().controls(first.number, otherWidth)
                : own.width() > otherWidth;
        return wins != exchange.has(Defect.DUAL_SEIZURE_REVERSED);
    }
}
