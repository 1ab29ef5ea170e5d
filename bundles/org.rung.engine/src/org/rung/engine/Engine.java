package org.rung.engine;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rung.engine.internal.PurposePlayer;
import org.rung.model.Purpose;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocol;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Plays the purposes of one suite, judges them, and tells what happens as events. For one thread. */
public final class Engine implements AutoCloseable {
    private final PurposePlayer player;

    /** {@code stopRequested} is asked often, and may be changed by any thread; the trial then ends and is tidied up. */
    public Engine(Protocol protocol, Inputs inputs, Benches benches, BooleanSupplier stopRequested) {
        player = new PurposePlayer(protocol, inputs, benches, stopRequested);
    }

    /** Why a purpose cannot be played on any bench, if it cannot. */
    public static Optional<Outcome> unplayable(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        if (purpose.getNotApplicable() != null) {
            return Optional.of(Outcome.skipped(
                    entry.identifier(), entry.title(), Verdict.NOT_APPLICABLE, purpose.getNotApplicable()));
        }
        return purpose.getSteps().isEmpty()
                ? Optional.of(Outcome.skipped(
                        entry.identifier(), entry.title(), Verdict.NOT_RUN, "the purpose is prose only so far"))
                : Optional.empty();
    }

    /** Plays every trial of a purpose; {@code startNanos} is the run's time so far. */
    public Outcome run(PurposeEntry entry, long startNanos, Consumer<Event> events) {
        return player.play(entry, startNanos, events);
    }

    @Override
    public void close() {
        player.close();
    }
}
