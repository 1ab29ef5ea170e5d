package org.rung.link.internal.clock;

import java.util.Comparator;
import java.util.TreeSet;
import org.rung.link.Scheduler;

/** Pending timers, earliest first. */
final class TimerQueue {
    private record Entry(long due, long serial, Runnable task) {}

    private final TreeSet<Entry> entries =
            new TreeSet<>(Comparator.comparingLong(Entry::due).thenComparingLong(Entry::serial));
    private long serial;

    Scheduler.Timer add(long due, Runnable task) {
        Entry entry = new Entry(due, serial++, task);
        entries.add(entry);
        return () -> entries.remove(entry);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    long nextDue() {
        return entries.isEmpty() ? Long.MAX_VALUE : entries.first().due();
    }

    void runNext() {
        entries.pollFirst().task().run();
    }
}
