package org.rung.link.internal.mtp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.protocol.internal.mtp.SignalUnit;
import org.rung.trace.Frame;

class SignallingPointTest {
    private final Scheduler scheduler = Scheduler.virtual(0);
    private final List<Wire> wires = new ArrayList<>();
    private final Recorder near = new Recorder();
    private final Recorder far = new Recorder();

    private static final class Recorder implements SignallingPoint.User {
        final List<Msu> messages = new ArrayList<>();
        final List<String> outages = new ArrayList<>();
        final List<Frame> frames = new ArrayList<>();
        SignallingPoint point;

        @Override
        public void received(Msu message) {
            messages.add(message);
        }

        @Override
        public void unavailable(String reason) {
            outages.add(reason);
        }

        @Override
        public void frame(String link, Frame frame) {
            frames.add(frame);
        }
    }

    private void join(int count, UnaryOperator<Settings> nearChange, Transport.Capability... capabilities) {
        List<Line> nearLines = new ArrayList<>();
        List<Line> farLines = new ArrayList<>();
        for (int code = 0; code < count; code++) {
            Wire wire = new Wire(scheduler);
            wire.near.capabilities = Set.of(capabilities);
            wire.far.capabilities = Set.of(capabilities);
            wires.add(wire);
            nearLines.add(new Line("L" + code, wire.near, nearChange.apply(SignallingPoint.wiring(1, 2, code))));
            farLines.add(new Line("L" + code, wire.far, SignallingPoint.wiring(2, 1, code)));
        }
        near.point = SignallingPoint.of(nearLines, scheduler);
        far.point = SignallingPoint.of(farLines, scheduler);
        near.point.open(near);
        far.point.open(far);
    }

    private void bringUp(int count, Transport.Capability... capabilities) {
        join(count, UnaryOperator.identity(), capabilities);
        assertTrue(
                scheduler.runUntil(() -> near.point.isAvailable() && far.point.isAvailable(), Duration.ofSeconds(1)));
    }

    private void pass(Duration time) {
        scheduler.runUntil(() -> false, time);
    }

    /** Sends numbered messages each way, one every 10 ms, and runs {@code before} ahead of each. */
    private void assertTrafficSurvives(int count, IntConsumer before) {
        for (int serial = 0; serial < count; serial++) {
            before.accept(serial);
            near.point.send(Msu.ISUP, serial, Octets.of(serial >> 8, serial));
            far.point.send(Msu.ISUP, serial, Octets.of(serial >> 8, serial));
            pass(Duration.ofMillis(10));
        }
        pass(Duration.ofSeconds(10));
        for (Recorder end : List.of(near, far)) {
            List<Integer> bySelection = end.messages.stream()
                    .sorted(Comparator.comparingInt(Msu::sls))
                    .map(message -> message.data().get(0) << 8 | message.data().get(1))
                    .toList();
            assertIterableEquals(
                    IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingInt(serial -> serial % Msu.SELECTIONS))
                            .toList(),
                    bySelection);
            assertEquals(List.of(), end.outages);
        }
    }

    @Test
    void aMessageArrivesWithItsLabel() {
        bringUp(1);
        near.point.send(Msu.ISUP, 0x15, Octets.of(0x15, 0, 0x12));
        pass(Duration.ofMillis(10));
        assertEquals(List.of(new Msu(2, Msu.ISUP, 2, 1, 5, Octets.of(0x15, 0, 0x12))), far.messages);
        assertEquals(
                Octets.parse("85 02 40 00 50 15 00 12"), far.messages.get(0).octets());
    }

    @Test
    void lostFramesAreSentAgain() {
        bringUp(1);
        Random random = new Random(1);
        wires.get(0).near.loses = frame -> random.nextInt(10) == 0;
        wires.get(0).far.loses = frame -> random.nextInt(10) == 0;
        assertTrafficSurvives(1000, serial -> {});
    }

    @Test
    void changeoverAndChangebackLoseNothingAndKeepTheOrder() {
        bringUp(3);
        int[] sentBeforeRepair = new int[1];
        assertTrafficSurvives(4000, serial -> {
            wires.get(0).setCut(serial >= 100 && serial < 900);
            wires.get(1).setCut(serial >= 400 && serial < 1200);
            if (serial == 3500) {
                sentBeforeRepair[0] = wires.get(0).near.sent;
            }
        });
        assertTrue(wires.get(0).near.sent - sentBeforeRepair[0] > 150, "the first link has its share again");
    }

    @Test
    void idleFillIsNotShown() {
        bringUp(1);
        near.frames.clear();
        pass(Duration.ofSeconds(50));
        assertEquals(List.of(), near.frames);
        assertTrue(wires.get(0).near.sent < 150);
    }

    @Test
    void theLineIsGivenAFisuToRepeatAfterEachMessage() {
        bringUp(1);
        pass(Duration.ofSeconds(1));
        SignalUnit before = SignalUnit.parse(wires.get(0).near.fill).orElseThrow();
        near.point.send(Msu.ISUP, 0, Octets.of(1));
        assertEquals(
                new SignalUnit(before.backward(), before.forward().plus(1), Octets.EMPTY).octets(),
                wires.get(0).near.fill);
    }

    @Test
    void anAlarmTakesTheLinkOutOfServiceUntilItAlignsAgain() {
        bringUp(1);
        wires.get(0).near.listener.interrupted("red alarm");
        assertTrue(near.outages.get(0).contains("red alarm"), near.outages::toString);
        pass(Duration.ofSeconds(10));
        assertTrue(near.point.isAvailable());
    }

    @Test
    void aPeerThatNeverSpeaksIsReportedOnce() {
        join(1, UnaryOperator.identity());
        wires.get(0).far.loses = frame -> true;
        wires.get(0).near.close();
        pass(Duration.ofMinutes(5));
        assertEquals(1, near.outages.size());
        assertTrue(near.outages.get(0).contains("within 15 s: link L0"), near.outages.get(0));
        assertTrue(near.outages.get(0).contains("nothing came from the peer"), near.outages.get(0));
    }

    @Test
    void aPeerThatFallsSilentIsReportedAndFoundAgain() {
        bringUp(1);
        wires.get(0).setCut(true);
        pass(Duration.ofSeconds(65));
        assertFalse(near.point.isAvailable());
        assertTrue(near.outages.get(0).contains("acknowledged no message"), near.outages.get(0));
        wires.get(0).setCut(false);
        assertTrue(scheduler.runUntil(near.point::isAvailable, Duration.ofSeconds(15)));
    }

    @Test
    void aWrongPointCodeIsExplainedAtOnce() {
        join(1, settings -> settings.with("peerPointCode", Value.of(7)));
        pass(Duration.ofSeconds(1));
        assertEquals(
                List.of(
                        "link L0: the peer sends from point code 2 to 1, but the bed has peerPointCode = 7 and pointCode = 1"),
                near.outages);
    }

    @Test
    void aWrongLinkCodeIsExplainedAtOnce() {
        join(1, settings -> settings.with("slc", Value.of(3)));
        pass(Duration.ofSeconds(1));
        assertEquals(List.of("link L0: the peer calls it link 0, but the bed has slc = 3"), near.outages);
    }

    @Test
    void twoLinksCannotShareACode() {
        InputException refusal =
                assertThrows(InputException.class, () -> join(2, settings -> settings.with("slc", Value.of(3))));
        assertTrue(refusal.problem().startsWith("'slc' must differ"));
    }

    @Test
    void anAdaptationLayerCarriesOnlyTheTraffic() {
        join(1, UnaryOperator.identity(), Transport.Capability.MTP3_USER);
        assertFalse(near.point.isAvailable());
        wires.get(0).near.listener.ready();
        wires.get(0).far.listener.ready();
        assertTrafficSurvives(20, serial -> {});
        assertEquals(20, wires.get(0).near.sent);
        assertEquals(Frame.Layer.MTP3, near.frames.get(0).layer());
    }
}
