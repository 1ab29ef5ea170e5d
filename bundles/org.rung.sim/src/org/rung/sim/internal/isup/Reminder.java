package org.rung.sim.internal.isup;

import org.rung.link.Scheduler;
import org.rung.link.internal.isup.Circuits;
import org.rung.protocol.Message;

/** Sends a message, and repeats it until it is acknowledged: often at first, and seldom once maintenance is alerted. */
final class Reminder {
    private final Exchange exchange;
    private final Message message;
    private final Runnable completion;
    private Scheduler.Timer repetition;
    private Scheduler.Timer escalation;

    Reminder(Exchange exchange, Message message, Runnable completion) {
        this.exchange = exchange;
        this.message = message;
        this.completion = completion;
        send(message);
        repetition = exchange.after(Timeout.REPETITION, this::repeat);
        escalation = exchange.after(Timeout.ESCALATION, this::escalate);
    }

    private void repeat() {
        send(message);
        if (!exchange.has(Defect.GIVES_UP_REPEATING)) {
            repetition = exchange.after(Timeout.REPETITION, this::repeat);
        }
    }

    /** A release that is never completed gives way to a reset. */
    private void escalate() {
        repetition.cancel();
        exchange.alertMaintenance(Circuits.of(message));
        send(message.is("REL") ? Message.of("RSC") : message);
        escalation = exchange.after(Timeout.ESCALATION, this::escalate);
    }

    private void send(Message next) {
        exchange.trunk().send(Circuits.of(message), next);
    }

    void finish() {
        repetition.cancel();
        escalation.cancel();
        completion.run();
    }
}
