package org.rung.sim.internal.iup;

import org.rung.link.Scheduler;
import org.rung.protocol.Message;

/** The exchange's blocking of a circuit. BLO or UBL is repeated until acknowledged: often at first, seldom after an alert. */
final class OwnBlocking {
    private final IupExchange exchange;
    private final int circuit;
    private boolean blocked;
    private String awaited = "";
    private Scheduler.Timer repetition = Scheduler.Timer.NONE;
    private Scheduler.Timer escalation = Scheduler.Timer.NONE;

    OwnBlocking(IupExchange exchange, int circuit) {
        this.exchange = exchange;
        this.circuit = circuit;
    }

    boolean isBlocked() {
        return blocked;
    }

    void set(boolean block) {
        stop();
        blocked = block || blocked && exchange.has(IupFault.OWN_BLOCKING_STAYS);
        awaited = block ? "BLA" : "UBA";
        Message order = Message.of(block ? "BLO" : "UBL");
        repeat(order);
        escalation = exchange.after(IupTimer.ESCALATION, () -> escalate(order));
    }

    private void repeat(Message order) {
        exchange.send(circuit, order);
        if (!exchange.has(IupFault.GIVES_UP_REPEATING)) {
            repetition = exchange.after(IupTimer.REPETITION, () -> repeat(order));
        }
    }

    private void escalate(Message order) {
        repetition.cancel();
        exchange.alertMaintenance(circuit);
        exchange.send(circuit, order);
        escalation = exchange.after(IupTimer.ESCALATION, () -> escalate(order));
    }

    void acknowledged(String type) {
        if (type.equals(awaited)) {
            stop();
        }
    }

    void stop() {
        repetition.cancel();
        escalation.cancel();
    }
}
