package org.rung.link.internal.isup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.link.internal.transport.MemoryTransport;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.trace.Frame;

class IsupPortTest {
    private static final Protocol ISUP = Protocols.named("isup");

    private final Scheduler clock = Scheduler.virtual(0);
    private final MemoryTransport.Pair wire = MemoryTransport.pair(clock);
    private final SignallingPoint peer =
            SignallingPoint.of(List.of(new Line("far", wire.far(), SignallingPoint.wiring(2, 1, 0))), clock);
    private final List<String> atPeer = new ArrayList<>();
    private final List<Transfer> received = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private boolean peerAnswers = true;
    private Port port;

    @BeforeEach
    void bringUp() {
        port = port(Circuits.wiring(SignallingPoint.wiring(1, 2, 0), 8));
        peer.open(unit -> {
            Message message = Transfer.decode(ISUP, Direction.RECEIVED, unit.data(), any -> Connection.NONE)
                    .message();
            atPeer.add(message.type() + " " + Circuits.of(message));
            Acknowledgements.of(message).filter(any -> peerAnswers).ifPresent(this::peerSends);
        });
        port.open(new Recorder());
        assertTrue(clock.runUntil(() -> port.isUp() && peer.isAvailable(), Duration.ofMinutes(1)));
    }

    @Test
    void allocatesByWhoControlsTheCircuit() {
        assertEquals(
                1, port.allocate("controlledByTester", Set.of()).orElseThrow().number());
        assertEquals(
                4,
                port.allocate("controlledByIut", Set.of(Circuits.connection(2)))
                        .orElseThrow()
                        .number());
        assertEquals(
                Circuits.LAST,
                port.allocate("unallocated", Set.of()).orElseThrow().number());
        assertEquals(Optional.empty(), port.numbered(9));
    }

    @Test
    void refusesToTouchCircuitsThatAreNotAllotted() {
        List<Message> trespasses = List.of(
                on(9, "BLO"),
                on(7, "GRS").with("rangeAndStatus.range", 2),
                on(4, "IAM").with("transmissionMediumRequirement.value", 8),
                on(1, "IAM").with("circuitAssignmentMap.map", Value.of(Octets.of(1, 1, 0, 0))));
        for (Message message : trespasses) {
            String refusal =
                    assertThrows(LinkException.class, () -> send(message)).getMessage();
            assertTrue(refusal.contains("CIC 9"), refusal);
        }
        assertEquals(List.of(), atPeer);
    }

    @Test
    void setsAsideOtherCircuitsWithOneNotice() {
        notices.clear();
        peerSends(on(20, "IAM"));
        peerSends(on(20, "REL"));
        pause();
        assertEquals(List.of(), tidy());
        assertEquals(List.of(), received);
        assertEquals(1, notices.size());
    }

    @Test
    void reportsMalformedOctetsOnTheirCircuit() {
        peer.send(Msu.ISUP, 0, Octets.of(3, 0, 0x0c, 0x7f));
        peer.send(Msu.ISUP, 0, Octets.of(3));
        pause();
        assertEquals(
                List.of(Circuits.connection(3), Connection.NONE),
                received.stream().map(Transfer::connection).toList());
        assertTrue(received.stream().allMatch(transfer -> transfer.message().is(Message.MALFORMED)));
    }

    @Test
    void tidyingAnswersReleasesAndUnblocks() {
        send(on(1, "IAM"));
        send(on(2, "BLO"));
        send(on(3, "CGB").with("groupSupervisionType.value", 1));
        send(on(Circuits.LAST, "IAM"));
        peerSends(on(5, "IAM"));
        peerSends(on(6, "REL"));
        assertEquals(List.of("RLC 6", "REL 1", "REL 5", "UBL 2", "CGU 3"), tidy());
        assertEquals(List.of(), tidy());
    }

    @Test
    void tidyingResetsWhatThePeerDoesNotReleaseAndThenGivesUp() {
        peerAnswers = false;
        send(on(1, "IAM"));
        assertEquals(List.of("REL 1", "RSC 1"), tidy());
        assertTrue(notices.contains("CIC 1 could not be cleared up"), notices.toString());
    }

    @Test
    void keepsOffCircuitsThatThePeerLeavesBlocked() {
        peerSends(on(1, "BLO"));
        assertEquals(List.of("BLA 1"), tidy());
        assertEquals(2, port.allocate("circuit", Set.of()).orElseThrow().number());
        peerSends(on(1, "UBL"));
        tidy();
        assertEquals(1, port.allocate("circuit", Set.of()).orElseThrow().number());
    }

    @Test
    void aBedMustNameItsCircuits() {
        Settings bare = SignallingPoint.wiring(1, 2, 0);
        assertTrue(assertThrows(InputException.class, () -> port(bare))
                .getMessage()
                .contains("'circuits'"));
        Settings one = bare.with("circuits", Value.of(1));
        assertThrows(InputException.class, () -> port(one.with("unallocatedCircuit", Value.of(1))));
        assertThrows(LinkException.class, () -> port(one).allocate("unallocated", Set.of()));
    }

    private Port port(Settings settings) {
        return new IsupStack().port(ISUP, List.of(new Line("near", wire.near(), settings)), clock);
    }

    private static Message on(int circuit, String type) {
        return Message.of(type).with("cic", circuit);
    }

    private void send(Message message) {
        port.send(Circuits.connection(Circuits.of(message)), Defaults.complete(ISUP, message));
    }

    private void peerSends(Message message) {
        peer.send(Msu.ISUP, 0, ISUP.encode(Defaults.complete(ISUP, message)));
    }

    private void pause() {
        clock.runUntil(() -> false, Duration.ofSeconds(1));
    }

    /** What the peer gets while the port tidies. */
    private List<String> tidy() {
        pause();
        atPeer.clear();
        boolean[] done = {false};
        port.tidy(() -> done[0] = true);
        assertTrue(clock.runUntil(() -> done[0], Duration.ofSeconds(10)));
        pause();
        return List.copyOf(atPeer);
    }

    private final class Recorder implements Port.Listener {
        @Override
        public void transferred(Transfer transfer) {
            received.add(transfer);
        }

        @Override
        public void repeated(Direction direction, long count) {
            fail("ISUP has no fill");
        }

        @Override
        public void frame(String link, Frame frame) {}

        @Override
        public void notice(String text) {
            notices.add(text);
        }

        @Override
        public void down(String reason) {
            fail(reason);
        }
    }
}
