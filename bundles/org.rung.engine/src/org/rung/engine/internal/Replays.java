package org.rung.engine.internal;

import java.util.Optional;
import org.rung.engine.Watcher;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocol;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.capture.CapturedMessage;

/** Picks out of a capture the trials that Rung's own run noted in it. */
public final class Replays {
    private final PurposeEntry entry;
    private final Protocol protocol;
    private final Watcher.Terms terms;
    private final WatchResults results;
    private String current = "";
    private Optional<Replay> own = Optional.empty();
    private boolean inOtherTrial;
    private boolean sawOther;
    private boolean unfinished;

    public Replays(PurposeEntry entry, Protocol protocol, Watcher.Terms terms, WatchResults results) {
        this.entry = entry;
        this.protocol = protocol;
        this.terms = terms;
        this.results = results;
    }

    public void note(long time, Event event) {
        if (event instanceof Event.PurposeStarted purpose) {
            finish(time);
            current = purpose.identifier();
        } else if (event instanceof Event.TrialStarted trial) {
            endTrial(time, Optional.empty());
            if (trial.underTest().isPresent() && current.equals(entry.identifier())) {
                own = Optional.of(new Replay(
                        entry, protocol, terms, new Event.TrialStarted(time, trial.label(), trial.underTest())));
                unfinished = true;
            } else {
                inOtherTrial = trial.underTest().isPresent() && terms.judged().contains(current);
                sawOther |= inOtherTrial;
            }
        } else if (event instanceof Event.TrialFinished trial) {
            endTrial(time, Optional.of(trial.verdict()));
        } else if (event instanceof Event.PurposeFinished) {
            unfinished = false;
            finish(time);
        } else {
            own.ifPresent(replay -> replay.note(time, event));
        }
    }

    /** Whether the message belongs to a noted trial. */
    public boolean take(long time, CapturedMessage message) {
        own.ifPresent(replay -> replay.add(time, message));
        return own.isPresent() || inOtherTrial;
    }

    /** Whether the loss falls in a noted trial. */
    public boolean lose(String problem) {
        own.ifPresent(replay -> replay.lose(problem));
        return own.isPresent() || inOtherTrial;
    }

    public boolean sawOnlyOthers() {
        return sawOther;
    }

    public void finish(long time) {
        endTrial(time, Optional.empty());
        if (unfinished) {
            results.doubt(time, "the capture ends before the run of this purpose did");
        }
        unfinished = false;
        current = "";
    }

    private void endTrial(long time, Optional<Verdict> noted) {
        own.ifPresent(replay -> replay.judge(time, noted, results));
        own = Optional.empty();
        inOtherTrial = false;
    }
}
