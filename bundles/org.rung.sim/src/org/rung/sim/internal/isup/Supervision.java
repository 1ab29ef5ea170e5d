package org.rung.sim.internal.isup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.internal.isup.Acknowledgements;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.isup.Spans;
import org.rung.protocol.Message;
import org.rung.protocol.Value;
import org.rung.sim.internal.isup.Circuit.Blocking;

/** Release, reset and blocking: the procedures of Q.764 in which a message must be acknowledged. */
final class Supervision {
    private static final int MOST_CIRCUITS = 32;

    private record Awaited(int circuit, String type, int range, Blocking reason) {
        static Awaited of(Message answer) {
            return new Awaited(Circuits.of(answer), answer.type(), Spans.range(answer), reasonOf(answer));
        }
    }

    private final Exchange exchange;
    private final Map<Awaited, Reminder> reminders = new HashMap<>();

    Supervision(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Sends a REL on the first of a call's circuits. None of them is idle before the RLC, even if releases collide. */
    void release(List<Circuit> circuits, Message release) {
        circuits.forEach(circuit -> circuit.releasing = true);
        demand(
                exchange.congestion().mark(release).with("cic", circuits.get(0).number),
                () -> circuits.forEach(circuit -> circuit.releasing = false));
    }

    /** Sends an RSC or a GRS. */
    void reset(Message request) {
        List<Circuit> circuits = span(request);
        circuits.forEach(this::clear);
        circuits.forEach(circuit -> circuit.resetting = true);
        demand(
                request,
                () -> circuits.forEach(circuit -> {
                    circuit.resetting = false;
                    renewBlocking(circuit);
                }));
    }

    /** Sends a BLO, UBL, CGB or CGU; a group message is about its whole range. */
    void changeBlocking(Message request) {
        boolean blocks = request.is("BLO") || request.is("CGB");
        Blocking reason = reasonOf(request);
        span(request).forEach(circuit -> change(circuit, circuit.localBlocking, reason, blocks));
        String overtaken =
                Map.of("BLO", "UBA", "UBL", "BLA", "CGB", "CGUA", "CGU", "CGBA").get(request.type());
        finish(Awaited.of(new Message(overtaken, request.fields())));
        demand(request, () -> {});
    }

    /** Tells the other end again of blocking that it has forgotten. */
    void renewBlocking(Circuit circuit) {
        if (circuit.localBlocking.contains(Blocking.MAINTENANCE)) {
            changeBlocking(Message.of("BLO").with("cic", circuit.number));
        }
    }

    private void demand(Message request, Runnable completion) {
        Awaited answer = Awaited.of(Acknowledgements.of(request).orElseThrow());
        finish(answer);
        reminders.put(answer, new Reminder(exchange, request, completion));
    }

    private boolean finish(Awaited answer) {
        Optional<Reminder> reminder = Optional.ofNullable(reminders.remove(answer));
        reminder.ifPresent(Reminder::finish);
        return reminder.isPresent();
    }

    /** False if the message belongs to none of these procedures. */
    boolean receive(Circuit circuit, Message message) {
        switch (message.type()) {
            case "REL" -> released(circuit, message);
            case "RSC" -> {
                clear(circuit);
                renewBlocking(circuit);
                acknowledge(message);
            }
            case "GRS" -> groupReset(message);
            case "BLO", "UBL" -> blockingChanged(message, List.of(circuit));
            case "CGB", "CGU" -> {
                if (isAcceptable(message, Spans.marked(message))) {
                    blockingChanged(message, marked(message));
                }
            }
            case "GRA" -> {
                if (finish(Awaited.of(message))) {
                    marked(message).forEach(each -> each.remoteBlocking.add(Blocking.MAINTENANCE));
                }
            }
            case "RLC", "BLA", "UBA", "CGBA", "CGUA" -> finish(Awaited.of(message));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void released(Circuit circuit, Message release) {
        exchange.congestion().heed(release);
        circuit.call.ifPresent(call -> call.releasedBy(release));
        if (!exchange.has(Defect.NO_RLC)) {
            acknowledge(release);
        }
    }

    private void groupReset(Message request) {
        if (!isAcceptable(request, Spans.of(request))) {
            return;
        }
        byte[] status = new byte[Spans.range(request) / Byte.SIZE + 1];
        for (Circuit circuit : span(request)) {
            clear(circuit);
            int bit = circuit.number - Circuits.of(request);
            if (circuit.localBlocking.contains(Blocking.MAINTENANCE)) {
                status[bit / Byte.SIZE] |= (byte) (1 << bit % Byte.SIZE);
            }
        }
        Message answer = Acknowledgements.of(request).orElseThrow();
        exchange.trunk().send(Circuits.of(request), answer.with("rangeAndStatus.status", Value.of(Octets.of(status))));
    }

    private void blockingChanged(Message request, List<Circuit> circuits) {
        boolean blocks = request.is("BLO") || request.is("CGB");
        circuits.forEach(circuit -> change(circuit, circuit.remoteBlocking, reasonOf(request), blocks));
        acknowledge(request);
        if (blocks) {
            circuits.forEach(circuit -> Seizures.attemptOn(circuit).ifPresent(OutgoingCall::releaseAndRepeat));
        }
    }

    /** A hardware failure ends a call without any release message. */
    private static void change(Circuit circuit, Set<Blocking> blocking, Blocking reason, boolean blocks) {
        if (!blocks) {
            blocking.remove(reason);
        } else if (blocking.add(reason) && reason == Blocking.HARDWARE) {
            circuit.call.ifPresent(Call::drop);
        }
    }

    /** What a reset does to a circuit, whichever end asks for it. */
    private void clear(Circuit circuit) {
        if (!exchange.has(Defect.RESET_KEEPS_BLOCKING)) {
            circuit.remoteBlocking.clear();
        }
        circuit.call.ifPresent(Call::drop);
        if (!circuit.resetting) {
            finish(Awaited.of(Message.of("RLC").with("cic", circuit.number)));
        }
        circuit.call = Optional.empty();
    }

    private boolean isAcceptable(Message request, List<Integer> affected) {
        return Spans.range(request) > 0 && affected.size() <= MOST_CIRCUITS
                || exchange.has(Defect.INVALID_RANGE_ACCEPTED);
    }

    private void acknowledge(Message request) {
        exchange.trunk().send(Circuits.of(request), Acknowledgements.of(request).orElseThrow());
    }

    private List<Circuit> span(Message message) {
        return exchange.trunk().circuits(Spans.of(message));
    }

    private List<Circuit> marked(Message message) {
        return exchange.trunk().circuits(Spans.marked(message));
    }

    private static Blocking reasonOf(Message message) {
        return message.fields().number("groupSupervisionType.value").orElse(0L) == 0
                ? Blocking.MAINTENANCE
                : Blocking.HARDWARE;
    }
}
