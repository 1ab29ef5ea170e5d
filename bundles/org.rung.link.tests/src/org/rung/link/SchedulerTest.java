package org.rung.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private final List<String> order = new ArrayList<>();

    @Test
    void virtualTimeJumpsToEachTimerInOrder() {
        Scheduler clock = Scheduler.virtual(0);
        clock.after(Duration.ofMinutes(15), () -> order.add("late"));
        clock.after(Duration.ofSeconds(1), () -> order.add("first"));
        clock.after(Duration.ofSeconds(1), () -> order.add("second"));
        clock.after(Duration.ofHours(1), () -> order.add("cancelled")).cancel();
        assertFalse(clock.runUntil(() -> false));
        assertEquals(List.of("first", "second", "late"), order);
        assertEquals(Duration.ofMinutes(15).toNanos(), clock.now());
    }

    @Test
    void inRealTimeAFloodCannotKeepATimerFromRunning() {
        Scheduler clock = Scheduler.realTime();
        clock.post(new Runnable() {
            @Override
            public void run() {
                clock.post(this);
            }
        });
        clock.after(Duration.ofMillis(5), () -> order.add("timer"));
        assertTrue(clock.runUntil(() -> !order.isEmpty(), Duration.ofMinutes(1)));
    }
}
