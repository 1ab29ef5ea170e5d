package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rung.engine.Bench;
import org.rung.engine.Inputs;
import org.rung.engine.Watcher;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Direction;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.capture.CapturedMessage;

/** One trial of Rung's own run, gathered from its capture and then judged afresh with the upper tester's noted replies. */
final class Replay {
    private static final int MOST_MESSAGES = 50_000;

    /** A frame may leave a little after the run has sent its message, which delays a deadline that counts from it. */
    private static final Duration QUEUEING = Duration.ofMillis(100);

    /** A message, or else a reply. */
    private record Moment(long time, Optional<CapturedMessage> message) {}

    private final PurposeEntry entry;
    private final Protocol protocol;
    private final Watcher.Terms terms;
    private final Event.TrialStarted trial;
    private final List<Moment> moments = new ArrayList<>();
    private final Deque<Event.Replied> replies = new ArrayDeque<>();
    private Optional<Event.JudgingStarted> judging = Optional.empty();
    private Optional<Long> judgingEnded = Optional.empty();
    private Optional<String> loss = Optional.empty();
    private Optional<Runnable> dueReply = Optional.empty();
    private int earlyReplies;

    Replay(PurposeEntry entry, Protocol protocol, Watcher.Terms terms, Event.TrialStarted trial) {
        this.entry = entry;
        this.protocol = protocol;
        this.terms = terms;
        this.trial = trial;
    }

    /** Runs all that is due up to and at a time. */
    static void advance(Scheduler clock, long time) {
        clock.runUntil(() -> false, Duration.ofNanos(Math.max(0, time - clock.now())));
        // Timers for this very moment that were set on the way stand behind the limit.
        clock.runUntil(() -> false, Duration.ZERO);
    }

    void note(long time, Event event) {
        if (event instanceof Event.JudgingStarted started) {
            judging =
                    Optional.of(new Event.JudgingStarted(time, started.pixit(), started.patience(), started.settle()));
        } else if (event instanceof Event.JudgingEnded) {
            judgingEnded = Optional.of(time);
        } else if (event instanceof Event.Replied reply && replies.size() < MOST_MESSAGES) {
            replies.add(reply);
            add(new Moment(time, Optional.empty()));
        }
    }

    void add(long time, CapturedMessage message) {
        add(new Moment(time, Optional.of(message)));
    }

    private void add(Moment moment) {
        if (moments.size() == MOST_MESSAGES) {
            lose("the trial has more than the limit of " + MOST_MESSAGES + " messages");
        } else if (isJudging()) {
            moments.add(moment);
        }
    }

    void lose(String problem) {
        if (isJudging()) {
            loss = loss.or(() -> Optional.of(problem));
        }
    }

    private boolean isJudging() {
        return judging.isPresent() && judgingEnded.isEmpty();
    }

    /** The verdict that the run noted never makes a pass or a fail. It can prevent a pass, because the run saw more. */
    void judge(long end, Optional<Verdict> noted, WatchResults results) {
        if (noted.equals(Optional.of(Verdict.ERROR))) {
            results.add(
                    trial,
                    List.of(),
                    because(Verdict.ERROR, "the tester or the link failed in the run that made this capture"));
        } else if (judging.isEmpty()) {
            results.add(
                    trial,
                    List.of(),
                    because(Verdict.INCONCLUSIVE, "the capture does not hold the start of the trial"));
        } else {
            Inputs inputs = terms.inputs().comparable()
                    ? terms.inputs()
                    : PixitText.read(judging.get().pixit());
            Script script = new Script(
                    entry,
                    inputs == terms.inputs() ? protocol : inputs.protocolOf(Vocabulary.ofWhole(entry.suite())),
                    inputs);
            Watch watch = play(script, inputs, judging.get(), end);
            if (!noted.equals(
                    Optional.of(watch.deviation().map(Deviation::verdict).orElse(Verdict.PASS)))) {
                loss.ifPresent(watch::lose);
            }
            results.reserve(script.reservations());
            results.add(
                    trial,
                    watch.events(),
                    watch.deviation()
                            .or(() -> noted.filter(other -> other != Verdict.PASS)
                                    .flatMap(other -> because(
                                            Verdict.INCONCLUSIVE,
                                            "the run that made this capture gave the verdict " + other
                                                    + ", for a reason that the capture does not show"))));
        }
    }

    private static Optional<Deviation> because(Verdict verdict, String reason) {
        return Optional.of(Deviation.of(verdict, reason, Optional.empty()));
    }

    private Watch play(Script script, Inputs inputs, Event.JudgingStarted started, long end) {
        String far = trial.underTest().orElseThrow();
        Scheduler clock = Scheduler.virtual(started.time());
        Watch watch = new Watch(
                script,
                new Bench(
                        clock,
                        WatchedPort.around(far, script, Optional.of(replies)),
                        this::request,
                        far,
                        Bench.Stance.REPLAYING,
                        started.patience(),
                        started.settle()),
                () -> 1,
                changed -> {});
        watch.trial()
                .start(
                        entry.purpose(),
                        Variation.all(entry.purpose()).stream()
                                .filter(variation -> variation
                                        .label(entry.purpose(), far, inputs)
                                        .equals(trial.label()))
                                .findFirst()
                                .orElse(Variation.OPEN));
        for (Moment moment : moments) {
            advance(clock, moment.time());
            if (watch.trial().isRunning()) {
                moment.message()
                        .ifPresentOrElse(message -> observe(watch, message.decodedAs(script.protocol())), this::reply);
            }
        }
        advance(clock, judgingEnded.map(time -> time + QUEUEING.toNanos()).orElse(end));
        watch.trial().trafficEnded(judgingEnded.isPresent() ? "the run's trial ended" : "the capture ended");
        return watch;
    }

    private static void observe(Watch watch, CapturedMessage message) {
        Direction direction = message.signal().direction().orElse(Direction.RECEIVED);
        List<Wire> wires = watch.cast().wires();
        Wire wire = wires.stream()
                .filter(each -> each.neighbour().equals(message.signal().link()))
                .findFirst()
                .or(() -> watch.wireOf(message))
                .orElse(wires.get(0));
        watch.seat(message, wire, direction);
        // What a port sent by itself is no step of the purpose, and the run did not judge it either.
        if (direction == Direction.RECEIVED || !watch.awaiting(message).isEmpty()) {
            watch.observe(message);
        }
    }

    private void request(Request request, Consumer<Reply> answer) {
        Event.Replied noted = replies.peek();
        if (noted == null || !noted.request().equals(request.name())) {
            answer.accept(Reply.declined("the run that made this capture noted no reply to it"));
            return;
        }
        replies.remove();
        Reply reply = new Reply(
                Stream.of(UpperTester.Result.values())
                        .filter(result -> result.name().equalsIgnoreCase(noted.result()))
                        .findFirst()
                        .orElse(UpperTester.Result.FAILED),
                noted.reason());
        dueReply = Optional.of(() -> answer.accept(reply));
        if (earlyReplies > 0) {
            earlyReplies--;
            reply();
        }
    }

    /** The moment of a reply can come a little before the replayed trial has got to its request. */
    private void reply() {
        earlyReplies += dueReply.isEmpty() ? 1 : 0;
        dueReply.ifPresent(Runnable::run);
        dueReply = Optional.empty();
    }
}
