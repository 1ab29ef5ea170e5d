package org.rung.engine;

import java.time.Duration;
import java.util.List;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;

/**
 * What a trial is played on: a clock, an interface towards each party but the one under test, and an upper tester.
 *
 * @param underTest the party that the IUT plays, before any swap; if Rung plays nobody, the party at the far end
 * @param patience how long an arrow without a window may take
 * @param settle how long Rung listens for messages that may still come
 */
public record Bench(
        Scheduler scheduler,
        List<Interface> interfaces,
        UpperTester upperTester,
        String underTest,
        Stance stance,
        Duration patience,
        Duration settle) {
    public static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);
    public static final Duration USUAL_SETTLE = Duration.ofMillis(500);

    /** A port, not yet open, between the party under test and a neighbour. */
    public record Interface(String neighbour, Port port) {}

    public enum Stance {
        /** Rung plays every party but the one under test. */
        PLAYING,
        /** Rung follows the record of a run: all its messages, and the replies of its upper tester. */
        REPLAYING,
        /** Rung sees messages and nothing else. */
        WATCHING
    }
}
