package org.rung.link.internal.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.internal.remote.Packet.Kind;
import org.rung.protocol.Value;

class RemoteTest {
    private static final long MILLI = 1_000_000;

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final List<Duration> lateness = new ArrayList<>();
    private final Playout playout = new Playout(scheduler, Duration.ofMillis(20), lateness::add);
    private final List<Long> played = new ArrayList<>();

    /** The card's clock is far ahead of this end's. */
    private void travel(long stampMillis, long journeyMillis) {
        scheduler.after(
                Duration.ofMillis(stampMillis + journeyMillis),
                () -> playout.play(
                        (stampMillis + 987_654) * MILLI,
                        scheduler.now(),
                        0,
                        () -> played.add(scheduler.now() / MILLI)));
    }

    @Test
    void framesKeepTheDistancesThatTheyHadAtTheCard() {
        travel(0, 5);
        travel(100, 23);
        travel(110, 13);
        travel(500, 5);
        scheduler.runUntil(() -> false);
        assertEquals(List.of(25L, 125L, 135L, 525L), played);
        assertEquals(List.of(), lateness);
    }

    @Test
    void aFrameThatComesTooLateForThatIsToldOf() {
        travel(0, 5);
        travel(100, 305);
        scheduler.runUntil(() -> false);
        assertEquals(List.of(25L, 405L), played);
        assertEquals(280, lateness.get(0).toMillis(), 1);
    }

    @Test
    void settingsArriveWithTheirTypes() throws IOException {
        Settings settings = Settings.NONE
                .with("circuits", Value.of(1), Value.of(2))
                .with("local", Value.of("17"))
                .with("startup", Value.of(Duration.ofMillis(1500)))
                .with("key", Value.of(Octets.of(0, 0xff)));
        assertEquals(settings, Values.decode(Values.encode(settings)));
    }

    @Test
    void theFarEndStartsNoCommand() throws IOException {
        Settings nested = Settings.NONE.with("via", Value.of("remote")).with("command", Value.of("true"));
        assertTrue(lastAnswer(Packet.of(Kind.OPEN, Values.encode(nested))).startsWith("'via' must be udp"));
    }

    @Test
    void theFarEndSaysWhyItRefuses() throws IOException {
        assertEquals("the link is not open", lastAnswer(Packet.of(Kind.FRAME, Octets.of(1))));
        assertEquals(
                "the settings of the link cannot be read", lastAnswer(Packet.of(Kind.OPEN, Octets.of(0x7f, 0, 0, 0))));
    }

    private static String lastAnswer(Packet order) throws IOException {
        ByteArrayOutputStream orders = new ByteArrayOutputStream();
        orders.writeBytes((Packet.GREETING + "\n").getBytes(StandardCharsets.US_ASCII));
        order.write(new DataOutputStream(orders));
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        RemoteServer.serve(new ByteArrayInputStream(orders.toByteArray()), answers);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(answers.toByteArray()));
        Packet.readGreeting(in);
        Packet answer = Packet.read(in);
        while (answer.kind() != Kind.FAILED) {
            answer = Packet.read(in);
        }
        return answer.text();
    }
}
