package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rung.engine.Watcher;
import org.rung.model.query.PurposeEntry;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Gathers the verdicts on the calls of one purpose. Every call counts, but only the first few of each verdict are traced. */
public final class WatchResults {
    private static final int MOST_TRACED = 50;
    private static final int MOST_NOTICES = 1000;

    private final PurposeEntry entry;
    private final long start;
    private final Consumer<Event> events;
    private final Consumer<Watcher.Call> calls;
    private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    private final List<Deviation> deviations = new ArrayList<>();
    private final Set<String> reservations = new LinkedHashSet<>();
    private boolean started;
    private boolean lossNoted;
    private long latest;
    private long notices;

    public WatchResults(PurposeEntry entry, long start, Consumer<Event> events, Consumer<Watcher.Call> calls) {
        this.entry = entry;
        this.start = start;
        this.events = events;
        this.calls = calls;
        latest = start;
    }

    public boolean hasAny() {
        return !counts.isEmpty();
    }

    void add(Event.TrialStarted trial, List<Event> trace, Optional<Deviation> deviation) {
        Verdict verdict = deviation.map(Deviation::verdict).orElse(Verdict.PASS);
        if (counts.merge(verdict, 1L, Long::sum) <= MOST_TRACED) {
            tell(trial);
            trace.stream().filter(event -> !(event instanceof Event.Deviated)).forEach(this::tell);
            long end =
                    trace.isEmpty() ? trial.time() : trace.get(trace.size() - 1).time();
            deviation.ifPresent(found -> deviate(end, found));
            tell(new Event.TrialFinished(end, verdict));
        }
        calls.accept(new Watcher.Call(
                trial.label(), verdict, deviation.map(Deviation::headline).orElse("")));
    }

    void reserve(List<String> more) {
        reservations.addAll(more);
    }

    void noteLoss(String problem) {
        if (!lossNoted) {
            reservations.add("A call may have gone unseen: " + problem);
        }
        lossNoted = true;
    }

    /** Something that keeps the purpose from passing, whatever its calls show. */
    void doubt(long time, String reason) {
        if (deviations.stream().noneMatch(known -> known.summary().equals(reason))) {
            deviate(time, Deviation.of(Verdict.INCONCLUSIVE, reason, Optional.empty()));
        }
    }

    /** {@code absence} holds if no call was found, unless all the traffic was that of other purposes' trials. */
    public Outcome finish(long time, List<String> flaws, Deviation absence, boolean onlyOthers) {
        long end = Math.max(time, latest);
        Outcome outcome;
        if (!started && onlyOthers && flaws.isEmpty()) {
            outcome = Outcome.skipped(
                    entry.identifier(),
                    entry.title(),
                    Verdict.NOT_RUN,
                    "the capture holds the trials of other purposes");
        } else {
            int before = deviations.size();
            flaws.forEach(flaw -> doubt(end, flaw));
            // A flaw is the likely cause of any other doubt, so it is named first.
            Collections.rotate(deviations, deviations.size() - before);
            if (!hasAny()) {
                deviate(end, absence);
            }
            counts.forEach((verdict, count) -> reserve(
                    count <= MOST_TRACED
                            ? List.of()
                            : List.of("Of " + count + " calls with the verdict " + verdict + ", the first "
                                    + MOST_TRACED + " are traced")));
            outcome = Outcomes.of(entry, deviations, List.copyOf(reservations), Duration.ofNanos(end - start));
        }
        if (started) {
            events.accept(new Event.PurposeFinished(end, outcome));
        }
        return outcome;
    }

    public void notice(long time, Event.Topic topic, String text) {
        if (notices++ < MOST_NOTICES) {
            tell(new Event.Notice(time, topic, Optional.empty(), text, Optional.empty()));
        }
    }

    public void deviate(long time, Deviation deviation) {
        deviations.add(deviation);
        tell(new Event.Deviated(time, deviation));
    }

    private void tell(Event event) {
        if (!started) {
            started = true;
            events.accept(Outcomes.started(entry, start));
        }
        latest = Math.max(latest, event.time());
        events.accept(event);
    }
}
