package org.rung.link.internal.mtp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Settings;

/** The procedures of level 2 that the suite for Q.781 does not reach. */
class Level2Test {
    private static final Octets MESSAGE = Octets.of(0x85, 1, 2, 3, 4, 5);

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final Wire wire = new Wire(scheduler);
    private final List<String> failures = new ArrayList<>();
    private final Level2 level2 = new Level2(new Line("L", wire.near, Settings.NONE), scheduler, new Level2.User() {
        @Override
        public void outOfService(String reason) {
            failures.add(reason);
        }
    });

    /** The peer says each thing once, and ends its proving first. */
    @BeforeEach
    void align() {
        level2.open(new LinkObserver() {});
        level2.start();
        hear("ff ff 01 02");
        hear("ff ff 00");
        pass(600);
        assertTrue(level2.isInService());
    }

    private void hear(String hex) {
        wire.near.listener.received(Octets.parse(hex));
    }

    private void pass(int millis) {
        scheduler.runUntil(() -> false, Duration.ofMillis(millis));
    }

    @Test
    void aBusyPeerIsGivenT6InsteadOfT7() {
        level2.send(MESSAGE);
        for (int i = 0; i < 49; i++) {
            hear("ff ff 01 05");
            pass(100);
        }
        assertEquals(List.of(), failures);
        pass(200);
        assertEquals(List.of("the peer was busy for 5 s"), failures);
    }

    @Test
    void twoUnreasonableBsnsInThreeFailTheLink() {
        List.of("85 ff 00", "ff ff 00", "ff ff 00", "85 ff 00", "ff ff 00").forEach(this::hear);
        assertEquals(List.of(), failures);
        hear("85 ff 00");
        assertEquals(List.of("the peer acknowledged messages that were not sent"), failures);
    }

    @Test
    void oneErrorInEach256UnitsIsForgiven() {
        for (int i = 1; i <= 100_000; i++) {
            hear(i % 256 == 0 ? "ff" : "ff ff 00");
        }
        assertEquals(List.of(), failures);
        IntStream.range(0, 64).forEach(i -> wire.near.listener.receivedCorrupted());
        assertEquals(1, failures.size());
    }

    @Test
    void aQueueThatIsNotTakenFailsTheLinkInsteadOfGrowing() {
        IntStream.range(0, 1_000_000).forEach(i -> level2.send(MESSAGE));
        pass(1);
        assertEquals(List.of("the peer takes messages too slowly"), failures);
        assertEquals(20_000, level2.buffers().retrieve(OptionalInt.empty()).size());
    }
}
