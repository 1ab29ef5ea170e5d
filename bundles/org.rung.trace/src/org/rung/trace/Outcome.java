package org.rung.trace;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The result of one purpose.
 *
 * @param reason why it was not run, or what decided a verdict other than pass; empty for a pass
 * @param deviations one for each trial that did not pass
 * @param reservations what a reader must know before trusting the verdict: unverified values, states not checked
 * @param duration on the run's clock, which is virtual against the simulator
 */
public record Outcome(
        String identifier,
        String title,
        Verdict verdict,
        String reason,
        List<Deviation> deviations,
        List<String> reservations,
        Duration duration) {

    public static Outcome skipped(String identifier, String title, Verdict verdict, String reason) {
        return new Outcome(identifier, title, verdict, reason, List.of(), List.of(), Duration.ZERO);
    }

    /** The first deviation that has the purpose's verdict. */
    public Optional<Deviation> decisive() {
        return deviations.stream()
                .filter(deviation -> deviation.verdict() == verdict)
                .findFirst();
    }
}
