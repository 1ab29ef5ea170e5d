package org.rung.engine;

import java.time.Duration;
import java.util.List;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;

/**
 * What a trial is played on: a clock, an interface towards each party but the one under test, and an upper tester.
 *
 * @param underTest the party that the IUT plays, before any swap; with {@code watching}, the party at the far end
 * @param watching whether Rung plays nobody; a {@code SENT} message then comes from the interface's neighbour
 * @param patience how long an arrow without a window may take
 * @param settle how long Rung listens for messages that may still come
 */
public record Bench(
        Scheduler scheduler,
        List<Interface> interfaces,
        UpperTester upperTester,
        String underTest,
        boolean watching,
        Duration patience,
        Duration settle) {
    public static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);
    public static final Duration USUAL_SETTLE = Duration.ofMillis(500);

    /** A port, not yet open, between the party under test and a neighbour. */
    public record Interface(String neighbour, Port port) {}

    /** A bench on which Rung only watches. When a port reports itself down, the traffic has ended. */
    public static Bench forWatching(
            Scheduler scheduler, List<Interface> interfaces, String farEnd, Duration patience, Duration settle) {
        UpperTester nobody = (request, reply) -> reply.accept(UpperTester.Reply.declined("Rung only watches"));
        return new Bench(scheduler, interfaces, nobody, farEnd, true, patience, settle);
    }

    public Bench withInterfaces(List<Interface> others) {
        return new Bench(scheduler, others, upperTester, underTest, watching, patience, settle);
    }
}
