package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SpoolerTest {
    @Test
    void aPausedTerminalHoldsUpNothingBeforeTheEndOfThePurpose() {
        Semaphore begun = new Semaphore(0);
        Semaphore terminal = new Semaphore(0);
        List<Event> shown = new CopyOnWriteArrayList<>();
        List<Event> events = List.of(
                new Event.JudgingEnded(1),
                new Event.TrialFinished(2, Verdict.PASS),
                new Event.PurposeFinished(3, Outcome.skipped("P", "", Verdict.NOT_RUN, "stopped")));
        try (Spooler spooler = new Spooler(event -> {
            begun.release();
            terminal.acquireUninterruptibly();
            shown.add(event);
        })) {
            spooler.accept(events.get(0));
            begun.acquireUninterruptibly();
            spooler.accept(events.get(1));
            assertEquals(List.of(), shown);

            terminal.release(events.size());
            spooler.accept(events.get(2));
            assertEquals(events, shown);
        }
    }
}
