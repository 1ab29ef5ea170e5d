package org.rung.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.rung.engine.internal.CallFinder;
import org.rung.engine.internal.Replays;
import org.rung.engine.internal.WatchResults;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.trace.capture.Captured;
import org.rung.trace.capture.Dissector;

/**
 * Judges one purpose on traffic that Rung takes no part in, as it comes. Each call that begins as the purpose does gets a
 * verdict of its own, and the purpose gets the worst. The trials in a capture of Rung's own run are judged as they were
 * played. For one thread.
 */
public final class Watcher implements Consumer<Captured> {
    /**
     * @param circuits the numbers of the only connections on which a call may begin; empty for all
     * @param judged every purpose that is judged on this traffic, so that each is left the trials that a run made for it
     */
    public record Terms(Inputs inputs, Duration patience, Duration settle, Set<Long> circuits, Set<String> judged) {}

    /** The verdict on one call, or on one trial of a run. */
    public record Call(String label, Verdict verdict, String reason) {}

    private final Dissector dissector;
    private final WatchResults results;
    private final CallFinder finder;
    private final Replays replays;
    private final long start;
    private OptionalLong shift = OptionalLong.empty();

    /** In {@code events}, the first thing seen happens at {@code startNanos}. */
    public Watcher(PurposeEntry entry, Terms terms, long startNanos, Consumer<Event> events, Consumer<Call> calls) {
        Protocol protocol = terms.inputs().protocolOf(Vocabulary.ofWhole(entry.suite()));
        start = startNanos;
        dissector = Dissector.ofOnly(protocol);
        results = new WatchResults(entry, startNanos, events, calls);
        finder = new CallFinder(entry, protocol, terms, results);
        replays = new Replays(entry, protocol, terms, results);
    }

    @Override
    public void accept(Captured found) {
        long time = timeOf(found.time());
        if (found instanceof Captured.Noted noted) {
            replays.note(time, noted.event());
        } else if (found instanceof Captured.Signal signal) {
            dissector.dissect(signal).ifPresent(message -> {
                if (!replays.take(time, message) && !message.repeatsFill()) {
                    finder.see(time, message);
                }
            });
        } else if (found instanceof Captured.Loss loss) {
            String problem = "at packet " + loss.packet() + ", " + loss.problem();
            if (!replays.lose(problem)) {
                finder.lose(time, problem);
            }
        }
    }

    /** Nothing more has been seen up to this time, on the clock of the traffic. */
    public void advanceTo(long time) {
        finder.advanceTo(timeOf(time));
    }

    public boolean hasVerdict() {
        return results.hasAny();
    }

    /** Whether a call is under way. */
    public boolean isFollowing() {
        return finder.isFollowing();
    }

    /** Calls that begin from now on are set aside. */
    public void admitNoMoreCalls() {
        finder.admitNoMore();
    }

    /** Adds a notice to the events. */
    public void tell(long time, Event.Topic topic, String text) {
        results.notice(timeOf(time), topic, text);
    }

    /** The link that is watched has failed, which is an error whatever the calls showed. */
    public void fail(long time, String reason) {
        results.deviate(timeOf(time), Deviation.of(Verdict.ERROR, reason, Optional.empty()));
    }

    /**
     * Ends the purpose. One that is not run has no events.
     *
     * @param ending what happened at {@code time}: "the capture ended"
     * @param flaws why some of the traffic could not be read; with any, the purpose cannot pass
     */
    public Outcome finish(long time, String ending, List<String> flaws) {
        long end = timeOf(time);
        replays.finish(end);
        finder.finish(end, ending);
        return results.finish(end, flaws, finder.absence(), replays.sawOnlyOthers() && !finder.sawAny());
    }

    private long timeOf(long seen) {
        if (shift.isEmpty()) {
            shift = OptionalLong.of(start - seen);
        }
        return seen + shift.getAsLong();
    }
}
