package org.rung.app.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.engine.Bench;
import org.rung.engine.Inputs;
import org.rung.engine.Watcher;
import org.rung.lang.Beds;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.model.Bed;
import org.rung.model.Link;
import org.rung.model.Suite;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocol;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.trace.capture.Tap;

/** Judges purposes one after the other on the links of a bed that only monitors. Rung sends nothing on them. */
public final class Monitor implements AutoCloseable {
    /** A person needs longer to make a call than an exchange needs to answer a message. */
    private static final int PATIENCES_FOR_A_CALL = 30;

    private static final Duration LONGEST_PURPOSE = Duration.ofHours(4);
    private static final Duration TICK = Duration.ofMillis(50);
    private static final int LARGEST_CIRCUIT = 4095;

    private final Bed bed;
    private final Inputs inputs;
    private final BooleanSupplier stopRequested;
    private final Scheduler clock = Scheduler.realTime();
    private final List<Transport> transports = new ArrayList<>();
    private Suite tapped;
    private Watcher watcher;

    private Optional<String> failure = Optional.empty();

    public Monitor(Bed bed, Inputs inputs, BooleanSupplier stopRequested) {
        this.bed = bed;
        this.inputs = inputs;
        this.stopRequested = stopRequested;
    }

    /** Checks the settings of the links, and opens nothing. */
    static void check(Bed bed) {
        bed.getLinks().forEach(link -> Beds.line(link, Scheduler.virtual(0)));
        circuits(bed);
    }

    private static Set<Long> circuits(Bed bed) {
        return bed.getLinks().stream()
                .flatMap(link -> Beds.settings(link).numbers("circuits", 0, LARGEST_CIRCUIT).stream())
                .collect(Collectors.toSet());
    }

    /** Waits for a call that begins as the purpose does, and judges it and any that begin before its verdict. */
    public void watch(PurposeEntry entry, Protocol protocol, Consumer<Event> events) {
        Optional<String> obstacle = stopRequested.getAsBoolean()
                ? Optional.of("the run was stopped")
                : failure.map(reason -> "the link is down");
        if (obstacle.isPresent()) {
            events.accept(new Event.PurposeFinished(
                    clock.now(), Outcome.skipped(entry.identifier(), entry.title(), Verdict.NOT_RUN, obstacle.get())));
            return;
        }
        Duration patience = BedStage.duration(bed.getPatience(), Bench.USUAL_PATIENCE);
        long start = clock.now();
        watcher = new Watcher(
                entry,
                new Watcher.Terms(
                        inputs,
                        patience,
                        BedStage.duration(bed.getSettle(), Bench.USUAL_SETTLE),
                        circuits(bed),
                        Set.of()),
                start,
                events,
                call -> watcher.admitNoMoreCalls());
        watcher.advanceTo(start);
        tap(entry.suite(), protocol);
        Duration wait = patience.multipliedBy(PATIENCES_FOR_A_CALL);
        watcher.tell(clock.now(), Event.Topic.REQUEST, "make the call of this test within " + Durations.format(wait));
        while (!isOver(Duration.ofNanos(clock.now() - start), wait)) {
            clock.runUntil(() -> false, TICK);
            watcher.advanceTo(clock.now());
        }
        failure.ifPresent(reason -> watcher.fail(clock.now(), reason));
        watcher.finish(clock.now(), "monitoring ended", List.of());
    }

    private boolean isOver(Duration elapsed, Duration wait) {
        if (failure.isPresent()
                || stopRequested.getAsBoolean()
                || Thread.currentThread().isInterrupted()) {
            return true;
        }
        return watcher.isFollowing()
                ? elapsed.compareTo(LONGEST_PURPOSE) > 0
                : watcher.hasVerdict() || elapsed.compareTo(wait) > 0;
    }

    private void tap(Suite suite, Protocol protocol) {
        if (suite == tapped) {
            return;
        }
        close();
        tapped = suite;
        Tap tap = new Tap(protocol, found -> watcher.accept(found));
        Map<String, List<Line>> interfaces = new LinkedHashMap<>();
        for (Link link : bed.getLinks()) {
            interfaces
                    .computeIfAbsent(
                            Objects.requireNonNullElse(link.getNeighbour(), bed.getName()), name -> new ArrayList<>())
                    .add(Beds.line(link, clock));
        }
        try {
            interfaces.forEach((name, lines) -> {
                Iterator<Tap.Input> ends = tap.attach(
                                name,
                                lines.stream()
                                        .map(line ->
                                                line.transport().capabilities().contains(Transport.Capability.LEVEL_2))
                                        .toList())
                        .iterator();
                lines.forEach(line -> open(line, ends.next()));
            });
        } catch (LinkException broken) {
            failure = Optional.of(broken.getMessage());
        }
    }

    private void open(Line line, Tap.Input input) {
        transports.add(line.transport());
        line.transport().open(new Transport.Listener() {
            @Override
            public void received(Octets frame) {
                input.received(clock.now(), frame);
            }

            @Override
            public void receivedCorrupted() {
                input.corrupted(clock.now());
            }

            @Override
            public void notice(String text) {
                watcher.tell(clock.now(), Event.Topic.LINK, "link " + line.name() + ": " + text);
            }

            @Override
            public void failed(String reason) {
                failure = failure.or(() -> Optional.of("link " + line.name() + ": " + reason));
            }
        });
    }

    @Override
    public void close() {
        transports.forEach(Transport::close);
        transports.clear();
    }
}
