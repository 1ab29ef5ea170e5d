package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rung.core.Durations;
import org.rung.engine.Bench;
import org.rung.engine.Benches;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.model.Arrow;
import org.rung.model.Purpose;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Reach;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Plays the trials of a purpose one after the other, each from a link that is up to a link that is tidy. */
public final class PurposePlayer implements AutoCloseable {
    private static final Duration LONGEST_TRIAL = Duration.ofHours(4);

    private final Protocol protocol;
    private final Inputs inputs;
    private final Benches benches;
    private final BooleanSupplier stopRequested;
    private OpenBench open;
    private long now;
    /** Why nothing more can be run: the link would not come up, or the IUT could not be restored. */
    private Optional<String> deadEnd = Optional.empty();

    public PurposePlayer(Protocol protocol, Inputs inputs, Benches benches, BooleanSupplier stopRequested) {
        this.protocol = protocol;
        this.inputs = inputs;
        this.benches = benches;
        this.stopRequested = stopRequested;
    }

    public Outcome play(PurposeEntry entry, long startNanos, Consumer<Event> events) {
        now = Math.max(now, startNanos);
        Outcome outcome = Engine.unplayable(entry)
                .or(() -> obstacle()
                        .or(() -> missingLink(entry))
                        .map(reason -> Outcome.skipped(entry.identifier(), entry.title(), Verdict.NOT_RUN, reason)))
                .orElseGet(() -> playTrials(entry, events));
        events.accept(new Event.PurposeFinished(now, outcome));
        return outcome;
    }

    private Optional<String> obstacle() {
        if (stopRequested.getAsBoolean()) {
            return Optional.of("the run was stopped");
        }
        return deadEnd.or(() -> bench().interfaces().stream()
                .flatMap(each -> each.port().obstacle().stream())
                .findFirst());
    }

    private Optional<String> missingLink(PurposeEntry entry) {
        Bench bench = bench();
        return Reach.of(entry.purpose(), Arrow.class).stream()
                .flatMap(arrow -> Stream.of(
                        arrow.getSender().getName(), arrow.getReceiver().getName()))
                .filter(party -> !party.equals(bench.underTest())
                        && bench.interfaces().stream()
                                .noneMatch(each -> each.neighbour().equals(party)))
                .findFirst()
                .map(party -> "the bed has no link to " + party);
    }

    private Bench bench() {
        if (open == null) {
            open = new OpenBench(benches.create(now));
        }
        now = open.bench().scheduler().now();
        return open.bench();
    }

    private Outcome playTrials(PurposeEntry entry, Consumer<Event> events) {
        Script script = new Script(entry, protocol, inputs);
        bench();
        long started = now;
        events.accept(Outcomes.started(entry, now));

        List<Deviation> deviations = new ArrayList<>();
        for (Variation variation : Variation.all(entry.purpose())) {
            if (deadEnd.isPresent() || stopRequested.getAsBoolean()) {
                if (deviations.isEmpty()) {
                    deviations.add(Deviation.of(Verdict.INCONCLUSIVE, obstacle().orElseThrow(), Optional.empty()));
                }
                break;
            }
            playTrial(script, entry.purpose(), variation, events, Trial.Witness.NOBODY)
                    .ifPresent(deviations::add);
        }
        return Outcomes.of(entry, deviations, script.reservations(), Duration.ofNanos(now - started));
    }

    /** Empty after a pass. */
    Optional<Deviation> playTrial(
            Script script, Purpose purpose, Variation variation, Consumer<Event> events, Trial.Witness witness) {
        Bench bench = bench();
        Cast cast = new Cast(script.vocabulary(), bench, variation.interchanged());
        Narrator narrator = new Narrator(script, bench.scheduler(), events);
        Trial trial = new Trial(script, cast, bench, narrator, witness);
        String underTest = cast.far().getName();
        events.accept(new Event.TrialStarted(now, variation.label(purpose, underTest, inputs), Optional.of(underTest)));
        open.attend(trial, cast, narrator);
        if (open.bringUp(stopRequested)) {
            events.accept(new Event.JudgingStarted(
                    bench.scheduler().now(), PixitText.of(inputs), bench.patience(), bench.settle()));
            trial.start(purpose, variation);
            boolean ended =
                    bench.scheduler().runUntil(() -> trial.isFinished() || stopRequested.getAsBoolean(), LONGEST_TRIAL);
            trial.abort(
                    Verdict.INCONCLUSIVE,
                    ended ? "the run was stopped" : "the trial did not end within " + Durations.format(LONGEST_TRIAL));
            clearUp(trial, cast, narrator);
            open.failure().ifPresent(trial::linkFoundDead);
        } else if (open.failure().isPresent()) {
            trial.abort(Verdict.ERROR, open.failure().get());
            deadEnd = benches.freshForEachTrial() ? Optional.empty() : Optional.of("the link is down");
        } else {
            trial.abort(Verdict.INCONCLUSIVE, "the run was stopped");
        }
        now = bench.scheduler().now();
        if (benches.freshForEachTrial() || open.failure().isPresent()) {
            close();
        }
        // A run must not end well while the IUT is left with the conditions of a test.
        Optional<Deviation> deviation = trial.deviation()
                .or(() -> deadEnd.map(reason -> Deviation.of(Verdict.ERROR, reason, Optional.empty())));
        events.accept(
                new Event.TrialFinished(now, deviation.map(Deviation::verdict).orElse(Verdict.PASS)));
        return deviation;
    }

    private void clearUp(Trial trial, Cast cast, Narrator narrator) {
        Scheduler clock = open.bench().scheduler();

        open.tidy();
        // An upper tester takes one request at a time, so the last must be answered before the IUT can be restored.
        if (!clock.runUntil(() -> !trial.isAwaitingReply() || stopRequested.getAsBoolean(), LONGEST_TRIAL)
                || trial.isAwaitingReply()) {
            deadEnd = Optional.of("the upper tester does not reply");
        } else if (trial.hasArranged()) {
            restore(clock, cast, narrator);
        }
    }

    private void restore(Scheduler clock, Cast cast, Narrator narrator) {
        AtomicReference<Reply> reply = new AtomicReference<>();
        narrator.notice(Event.Topic.REQUEST, Optional.of(cast.far()), Request.RESTORE.text(), Optional.empty());
        open.bench().upperTester().request(Request.RESTORE, given -> clock.post(() -> reply.set(given)));
        clock.runUntil(() -> reply.get() != null || stopRequested.getAsBoolean(), LONGEST_TRIAL);
        if (reply.get() != null && reply.get().result() == UpperTester.Result.FAILED) {
            deadEnd = Optional.of(
                    "the upper tester could not restore the IUT: " + reply.get().reason());
        }
        if (!benches.freshForEachTrial()) {
            open.tidy();
        }
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
