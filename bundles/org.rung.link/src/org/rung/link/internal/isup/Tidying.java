package org.rung.link.internal.isup;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.core.Names;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;

/** Sends what a ledger says is due until the circuits are settled: first gently, then by the last resort, then no more. */
final class Tidying {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Ledger ledger;
    private final Scheduler scheduler;
    private final Consumer<Message> sender;
    private final Consumer<String> notices;
    private Optional<Runnable> done = Optional.empty();
    private Scheduler.Timer deadline = Scheduler.Timer.NONE;

    Tidying(Ledger ledger, Scheduler scheduler, Consumer<Message> sender, Consumer<String> notices) {
        this.ledger = ledger;
        this.scheduler = scheduler;
        this.sender = sender;
        this.notices = notices;
    }

    static String names(Collection<Integer> circuits) {
        return "CIC " + Names.list(circuits.stream().map(String::valueOf).toList(), "and");
    }

    void start(Runnable whenDone) {
        done = Optional.of(whenDone);
        deadline = scheduler.after(PATIENCE, this::insist);
        proceed();
    }

    /** Called after each message from the peer; does nothing unless tidying has been started. */
    void proceed() {
        if (done.isEmpty()) {
            return;
        }
        ledger.dues().forEach(sender);
        if (ledger.unsettled().isEmpty()) {
            Runnable whenDone = done.get();
            cancel();
            whenDone.run();
        }
    }

    void cancel() {
        deadline.cancel();
        done = Optional.empty();
    }

    private void insist() {
        deadline = scheduler.after(PATIENCE, this::giveUp);
        ledger.lastResort().forEach(sender);
    }

    private void giveUp() {
        notices.accept(names(ledger.unsettled()) + " could not be cleared up");
        ledger.forget();
        proceed();
    }
}
