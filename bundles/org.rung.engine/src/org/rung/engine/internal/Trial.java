package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.engine.Bench;
import org.rung.engine.internal.ArrowJudge.Fit;
import org.rung.engine.internal.Move.Kind;
import org.rung.engine.internal.Readings.Reading;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.model.Allowance;
import org.rung.model.Arrow;
import org.rung.model.Pause;
import org.rung.model.Purpose;
import org.rung.model.query.Locations;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Event.Role;
import org.rung.trace.Verdict;

/** Plays a purpose once: makes Rung's moves when they are due, and judges each message against what may come next. */
final class Trial {
    /** Told of each move that a trial makes; a message comes with those that are arrows. */
    @FunctionalInterface
    interface Witness {
        Witness NOBODY = (move, wire, transfer, timetable) -> {};

        void moved(Move move, Optional<Wire> wire, Optional<Transfer> transfer, Timetable timetable);
    }

    /** Messages that are allowed but lead nowhere; past this many the IUT is flooding. */
    static final int MOST_EXTRA_MESSAGES = 10_000;

    private final Script script;
    private final Cast cast;
    private final Scheduler clock;
    private final Narrator narrator;
    private final Witness witness;
    private final Timetable timetable;
    private final Requests requests;
    private final Composer composer;
    private Readings readings;
    private Scheduler.Timer alarm = Scheduler.Timer.NONE;
    private boolean finished;
    private boolean timedOut;
    private Optional<Deviation> deviation = Optional.empty();
    private int extraMessages;

    Trial(Script script, Cast cast, Bench bench, Narrator narrator, Witness witness) {
        this.script = script;
        this.cast = cast;
        this.clock = bench.scheduler();
        this.narrator = narrator;
        this.witness = witness;
        timetable = new Timetable(script, bench);
        requests = new Requests(script, cast, bench, narrator);
        composer = new Composer(script);
    }

    void start(Purpose purpose, Variation variation) {
        timetable.moved(clock.now());
        guarded(() -> readings = new Readings(script, cast, purpose, variation, clock.now()));
    }

    boolean isRunning() {
        return readings != null && !finished;
    }

    /** What may come next. */
    List<Move> moves() {
        return readings.moves();
    }

    boolean isFinished() {
        return finished;
    }

    boolean isAwaitingReply() {
        return timetable.isAwaitingReply();
    }

    boolean hasArranged() {
        return requests.hasArranged();
    }

    /** Empty after a pass. */
    Optional<Deviation> deviation() {
        return deviation;
    }

    /** A dead link may show only when Rung next sends, and the IUT is then not to blame for the silence before. */
    void linkFoundDead(String reason) {
        if (timedOut) {
            deviation = Optional.of(Deviation.of(Verdict.ERROR, reason, deviation.flatMap(Deviation::source)));
            narrator.deviated(deviation.get());
        }
    }

    void abort(Verdict verdict, String reason) {
        finish(Optional.of(Deviation.of(verdict, reason, Optional.empty())));
    }

    /** No more messages will be seen on a link that is only watched. */
    void trafficEnded(String reason) {
        guarded(() -> readings.moves().stream()
                .filter(move -> move.kind() == Kind.END)
                .findFirst()
                .ifPresentOrElse(
                        this::end, () -> finish(Optional.of(deviations().trafficEnded(reason)))));
    }

    void observe(Wire wire, Transfer transfer) {
        guarded(() -> {
            long now = clock.now();
            ArrowJudge judge = new ArrowJudge(script, cast, timetable, wire, transfer, now);
            List<Fit> comparisons = compare(judge);
            boolean valid = transfer.defects().isEmpty();
            List<Fit> fits = new ArrayList<>(comparisons);
            fits.removeIf(each -> !each.fits() || !valid && !each.move().arrow().isInvalid());
            if (!fits.isEmpty()) {
                accept(fits, judge);
            } else if (!valid || !tolerate(judge, comparisons)) {
                Deviation found = valid
                        ? deviations().unexpected(wire, transfer, comparisons)
                        : deviations().invalid(wire, transfer);
                narrator.message(now, wire, transfer, Role.UNEXPECTED, found.source());
                finish(Optional.of(found));
            }
        });
    }

    /** The arrows that may come next and have the type, direction and connection of a message. */
    List<Move> awaiting(Wire wire, Transfer transfer) {
        return compare(new ArrowJudge(script, cast, timetable, wire, transfer, clock.now())).stream()
                .filter(Fit::onConnection)
                .map(Fit::move)
                .toList();
    }

    private List<Fit> compare(ArrowJudge judge) {
        List<Fit> comparisons = new ArrayList<>(1);
        for (Move move : readings.moves()) {
            if (move.isObservation()) {
                judge.compare(move).ifPresent(comparisons::add);
            }
        }
        return comparisons;
    }

    private void accept(List<Fit> fits, ArrowJudge judge) {
        Move first = fits.get(0).move();
        narrator.approach(first);
        narrator.message(
                judge.now(),
                judge.wire(),
                judge.transfer(),
                Role.EXPECTED,
                Optional.of(first.scope().locate(first.step())));
        witness.moved(first, Optional.of(judge.wire()), Optional.of(judge.transfer()), timetable);
        List<Reading> next = new ArrayList<>(fits.size());
        for (Fit fit : fits) {
            next.add(new Reading(fit.move().sequel().at(judge.now(), false), fit.bindings()));
        }
        proceed(next);
    }

    private boolean tolerate(ArrowJudge judge, List<Fit> misses) {
        boolean awaited = misses.stream()
                .anyMatch(miss -> miss.onConnection() && !miss.move().approach().voluntary());
        Optional<Allowance> allowance = readings.moves().stream()
                .flatMap(move -> judge.allowance(move, awaited).stream())
                .findFirst();
        allowance.ifPresent(found -> {
            readings.keep(readings.moves().stream()
                    .filter(move -> move.approach().interleaved()
                            || judge.allowance(move, awaited).isPresent())
                    .toList());
            narrator.message(
                    judge.now(), judge.wire(), judge.transfer(), Role.ALLOWED, Optional.of(Locations.of(found)));
            if (++extraMessages > MOST_EXTRA_MESSAGES) {
                abort(Verdict.INCONCLUSIVE, "more than " + MOST_EXTRA_MESSAGES + " extra messages came");
            }
        });
        return allowance.isPresent();
    }

    private void proceed(List<Reading> next) {
        timetable.moved(clock.now());
        readings.continueFrom(next);
    }

    /** Makes every move that is due, then sets the alarm for the next thing that time alone brings. */
    private void act() {
        alarm.cancel();
        while (isRunning()) {
            Move next = null;
            long due = Timetable.NEVER;
            for (Move move : readings.moves()) {
                long own = move.isInitiative() ? timetable.due(move) : Timetable.NEVER;
                if (move.isInitiative() && (next == null || own < due)) {
                    next = move;
                    due = own;
                }
            }
            if (next == null) {
                awaitMessage();
                return;
            }
            if (due > clock.now()) {
                wakeAt(due);
                return;
            }
            make(next);
        }
    }

    private void awaitMessage() {
        long deadline = 0;
        for (Move move : readings.moves()) {
            deadline = move.isObservation() ? Math.max(deadline, timetable.deadline(move)) : deadline;
        }
        if (deadline < clock.now()) {
            timedOut = true;
            finish(Optional.of(deviations().silence()));
        } else {
            // A message at the very end of its window is still in time.
            wakeAt(deadline == Timetable.NEVER ? deadline : deadline + 1);
        }
    }

    private void wakeAt(long time) {
        if (time != Timetable.NEVER) {
            alarm = clock.after(Duration.ofNanos(time - clock.now()), () -> guarded(() -> {}));
        }
    }

    private void make(Move move) {
        switch (move.kind()) {
            case SEND -> send(move);
            case REQUEST -> request(move);
            case PAUSE -> endPause(move);
            default -> end(move);
        }
    }

    private void send(Move move) {
        Arrow arrow = move.arrow();
        Wire wire = cast.wireOf(arrow, move.scope());
        Connections.Bound bound = new Connections(script).choose(move.scope(), arrow.isFresh(), wire, move.bindings());
        narrator.approach(move);
        Transfer sent;
        try {
            sent = wire.port().send(bound.connection(), composer.compose(move, wire, bound));
        } catch (EncodeException unusable) {
            throw new InputException(
                    move.scope().locate(arrow), "cannot encode " + arrow.getMessage() + ": " + unusable.getMessage());
        }
        ArrowJudge judge = new ArrowJudge(script, cast, timetable, wire, sent, clock.now());
        accept(new OwnMessage(judge, move, bound).readings(readings.moves(), narrator), judge);
    }

    private void request(Move move) {
        Requests.Prepared prepared = requests.prepare(move);
        List<Reading> next = new ArrayList<>();
        for (Move each : readings.moves()) {
            if (each == move || each.kind() == Kind.REQUEST && each.follower()) {
                Requests.Prepared own = each == move ? prepared : requests.prepare(each);
                if (own.asksTheSameAs(prepared)) {
                    next.add(new Reading(each.sequel().at(clock.now(), true), own.bindings()));
                }
            }
        }
        narrator.approach(move);
        witness.moved(move, Optional.empty(), Optional.empty(), timetable);
        requests.make(prepared, move, problem -> {
            timetable.replied(clock.now());
            guarded(() -> problem.ifPresent(found -> finish(problem)));
        });
        timetable.requested();
        proceed(next);
    }

    private void endPause(Move move) {
        long now = clock.now();
        narrator.approach(move);
        witness.moved(move, Optional.empty(), Optional.empty(), timetable);
        Pause pause = (Pause) move.step();
        String length = new Evaluation(script, move.scope(), move.bindings())
                .value(pause.getDuration())
                .toString();
        narrator.notice(
                Event.Topic.TIMER,
                Optional.empty(),
                (pause.isSilence() ? "silence for " : "waited ") + length,
                Optional.of(move.scope().locate(pause)));
        proceed(readings.moves().stream()
                .filter(each -> each.kind() == Kind.PAUSE && timetable.due(each) <= now)
                .map(each -> new Reading(each.sequel().at(now, false), each.bindings()))
                .toList());
    }

    private void end(Move move) {
        narrator.approach(move);
        witness.moved(move, Optional.empty(), Optional.empty(), timetable);
        Optional<Note> unobserved = narrator.unobserved();
        if (unobserved.isEmpty() && narrator.hasEvidence()) {
            finish(Optional.empty());
            return;
        }
        String gap = unobserved
                .map(Note::text)
                .orElse("the test body observed nothing of " + cast.far().getName());
        EObject source = unobserved.map(Note::source).orElse(move.scope().origin());
        finish(Optional.of(Deviation.of(Verdict.INCONCLUSIVE, gap, Optional.of(Locations.of(source)))));
    }

    private void finish(Optional<Deviation> found) {
        if (!finished) {
            finished = true;
            deviation = found;
            alarm.cancel();
            found.ifPresent(narrator::deviated);
            narrator.judgingEnded();
        }
    }

    private Deviations deviations() {
        return new Deviations(script, cast, timetable, readings.moves(), narrator.phase());
    }

    /** Handles one occurrence and all that follows from it. What goes wrong in the tester is an error, never a pass. */
    private void guarded(Runnable occurrence) {
        if (finished) {
            return;
        }
        try {
            occurrence.run();
            act();
        } catch (InputException wrong) {
            finish(Optional.of(Deviation.of(Verdict.ERROR, wrong.problem(), wrong.location())));
        } catch (LinkException broken) {
            abort(broken.isBeyondTransport() ? Verdict.NOT_RUN : Verdict.ERROR, broken.getMessage());
        } catch (StackOverflowError tooDeep) {
            abort(Verdict.ERROR, "the purpose runs through too many steps without a message");
        }
    }
}
