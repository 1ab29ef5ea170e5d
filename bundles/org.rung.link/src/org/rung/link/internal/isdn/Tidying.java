package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Releases every call in a ledger, and each that comes meanwhile. */
final class Tidying {
    private static final Duration T308 = Duration.ofSeconds(4);
    private static final int NORMAL_CLEARING = 16;

    private final Ledger ledger;
    private final Scheduler scheduler;
    private final BiConsumer<CallReference, Message> sender;
    private final Runnable done;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    /** What the sender sends must be noted in the ledger. Calls that are still there at {@code done} got no answer. */
    Tidying(Ledger ledger, Scheduler scheduler, BiConsumer<CallReference, Message> sender, Runnable done) {
        this.ledger = ledger;
        this.scheduler = scheduler;
        this.sender = sender;
        this.done = done;
    }

    void start() {
        timer = scheduler.after(T308, () -> {
            timer = scheduler.after(T308, this::finish);
            ledger.references().forEach(reference -> sender.accept(reference, clearing("RELEASE")));
        });
        ledger.references().forEach(this::clear);
        settle();
    }

    void noted(CallReference reference) {
        clear(reference);
        settle();
    }

    void finish() {
        timer.cancel();
        done.run();
    }

    private void clear(CallReference reference) {
        ledger.call(reference)
                .map(Ledger.Entry::stage)
                .filter(stage -> stage != Ledger.Stage.RELEASE_SENT)
                .ifPresent(stage -> sender.accept(
                        reference, clearing(stage == Ledger.Stage.OPEN ? "RELEASE" : "RELEASE_COMPLETE")));
    }

    private void settle() {
        ledger.pendingRestart().ifPresent(restart -> {
            Message acknowledgement = Message.of("RESTART_ACKNOWLEDGE");
            for (String name : List.of("restartIndicator", Bearers.CHANNEL)) {
                Optional<Value> element = restart.fields().find(name);
                acknowledgement = element.isPresent() ? acknowledgement.with(name, element.get()) : acknowledgement;
            }
            sender.accept(new CallReference(0, false), acknowledgement);
        });
        if (ledger.isEmpty()) {
            finish();
        }
    }

    private static Message clearing(String type) {
        return Message.of(type).with("cause.value", NORMAL_CLEARING);
    }
}
