package org.rung.link.internal.mtp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Stacks;
import org.rung.link.Transport.Capability;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Mtp2;

class MtpPortsTest {
    private static final Octets SIOS = Octets.parse("ff ff 01 03");

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final Wire wire = new Wire(scheduler);
    private final PortRecorder recorder = new PortRecorder();

    private Port open(String protocolName) {
        Protocol protocol = Protocols.named(protocolName);
        Port port = Stacks.carrying(protocol)
                .port(protocol, List.of(new Line("L", wire.near, SignallingPoint.wiring(1, 2, 0))), scheduler);
        port.open(recorder);
        return port;
    }

    private static void ask(Port port, String action) {
        port.perform(new Request(Request.Kind.ASK, action, Value.Group.EMPTY, port.numbered(0), action));
    }

    private void pass(int seconds) {
        scheduler.runUntil(() -> false, Duration.ofSeconds(seconds));
    }

    private Port openTowardsPoint(int peerPointCode) {
        Settings settings =
                MtpTimer.LINK_TEST_INTERVAL.set(SignallingPoint.wiring(peerPointCode, 1, 0), Duration.ofSeconds(5));
        SignallingPoint.of(List.of(new Line("L", wire.far, settings)), scheduler)
                .open(message -> {});
        Port port = open("mtp3");
        ask(port, "activateLink");
        return port;
    }

    @Test
    void aMillionLikeUnitsAreOneMessageAndACount() {
        open("mtp2");
        IntStream.range(0, 1_000_000).forEach(i -> wire.near.listener.received(SIOS));
        wire.near.listener.received(Octets.parse("ff ff 01 00"));
        assertEquals(List.of("SIOS", "SIO"), recorder.received());
        assertEquals(2, recorder.frames);
        assertEquals(20, recorder.receivedCounts.size());
        assertEquals(1_000_000, recorder.receivedCounts.get(19));
    }

    @Test
    void eachCopyOfAMessageIsReported() {
        open("mtp2");
        IntStream.range(0, 2).forEach(i -> wire.near.listener.received(Octets.parse("ff 80 03 81 01 02")));
        assertEquals(List.of("MSU", "MSU"), recorder.received());
    }

    @Test
    void aSampleShowsOnlyWhatComesAfterIt() {
        Port port = open("mtp2");
        wire.near.listener.received(SIOS);
        ask(port, "sample");
        pass(5);
        assertEquals(List.of("SIOS"), recorder.received());
        wire.near.listener.received(SIOS);
        assertEquals(List.of("SIOS", "SIOS"), recorder.received());
    }

    @Test
    void wrongCheckBitsAreBeyondATransportWithoutThem() {
        wire.near.capabilities = Set.of(Capability.LEVEL_2);
        Port port = open("mtp2");
        wire.near.listener.received(SIOS);
        Message spoilt = Defaults.complete(Mtp2.protocol(), Message.of("SIN").with(Mtp2.CHECK_BITS, Mtp2.WRONG));
        assertTrue(assertThrows(LinkException.class, () -> port.send(Connection.NONE, spoilt))
                .isBeyondTransport());
        assertTrue(assertThrows(LinkException.class, () -> ask(port, "breakPath"))
                .getMessage()
                .endsWith("set breakBy = silence"));
    }

    @Test
    void aDriverThatHidesFillIsAnObstacleToLevel2Alone() {
        wire.near.capabilities = Set.of(Capability.LEVEL_2, Capability.HIDES_FILL);
        assertTrue(open("mtp2").obstacle().orElseThrow().contains("hides repeated units"));
        assertEquals(Optional.empty(), open("mtp3").obstacle());
    }

    @Test
    void poweringDownEndsTheFillOfTheLine() {
        Port port = open("mtp2");
        wire.near.listener.received(SIOS);
        port.tidy(() -> {});
        assertEquals(SIOS, wire.near.fill);
        ask(port, "powerDown");
        assertEquals(Octets.EMPTY, wire.near.fill);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtp2", "mtp3"})
    void anAdaptationLayerIsAnObstacle(String protocol) {
        wire.near.capabilities = Set.of(Capability.MTP3_USER);
        assertTrue(open(protocol).obstacle().orElseThrow().contains("carries no signal units"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtp2", "mtp3"})
    void aDeadLinkIsReportedOnce(String protocol) {
        Port port = open(protocol);
        pass(100);
        assertFalse(port.isUp());
        assertEquals(1, recorder.outages.size());
        assertTrue(recorder.outages.get(0).contains("nothing came from the peer"), recorder.outages.get(0));
    }

    @Test
    void aWrongPointCodeIsAFaultOfTheBed() {
        openTowardsPoint(9);
        pass(2);
        assertEquals(List.of(), recorder.received());
        assertTrue(recorder.outages.get(0).contains("sends from point code 9 to 1"), recorder.outages.get(0));
    }

    @Test
    void periodicLinkTestsAreAnsweredOnRequest() {
        ask(openTowardsPoint(2), "answerLinkTests");
        pass(60);
        assertEquals(List.of("TRA"), recorder.received());
        assertTrue(recorder.notices.contains("link L: a periodic link test was answered"));
    }

    @Test
    void withoutAnAnswerThePeerIsSeenToTakeTheLinkDown() {
        openTowardsPoint(2);
        pass(60);
        assertEquals(List.of("SLTM", "SLTM", "SIOS"), recorder.received());
    }

    @ParameterizedTest
    @ValueSource(strings = {"point", "mtp2", "mtp3"})
    void garbageBreaksNothing(String subject) {
        Random random = new Random(8);
        for (int round = 0; round < 150; round++) {
            byte[] input = new byte[2000];
            random.nextBytes(input);
            assertDoesNotThrow(
                    () -> LinkFuzzer.check(subject, input),
                    () -> Octets.of(input).toString());
        }
    }
}
