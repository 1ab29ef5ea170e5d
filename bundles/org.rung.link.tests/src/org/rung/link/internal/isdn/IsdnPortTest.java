package org.rung.link.internal.isdn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.internal.transport.MemoryTransport;
import org.rung.protocol.Connection;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;

class IsdnPortTest {
    private static final Message SETUP = Message.of("SETUP").with("calledPartyNumber.digits", "1");
    private static final String PEER_SETUP = "08 02 00 01 05 04 03 80 90 a3 18 03 %s 83 %s 70 02 80 31";

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final MemoryTransport.Pair pair = MemoryTransport.pair(scheduler);
    private Tester tester;
    private End peer;

    private void open(Access.Rate rate, Settings settings) {
        tester = new Tester(settings, pair.near(), scheduler);
        peer = new End(Side.NETWORK, rate, pair.far(), scheduler);
        pass(1);
    }

    private void openPrimary() {
        open(Access.Rate.PRIMARY, Settings.NONE.with("channels", Value.of(5), Value.of(6)));
    }

    private void pass(int seconds) {
        scheduler.runUntil(() -> false, Duration.ofSeconds(seconds));
    }

    private Transfer receive(String hex) {
        peer.send(hex);
        pass(1);
        return tester.transfers.get(tester.transfers.size() - 1);
    }

    @Test
    void seizesTheAllottedChannelsInTurnAndNoOther() {
        openPrimary();
        assertEquals(
                "08 02 00 01 05 04 02 80 90 18 03 a9 83 85 70 02 80 31",
                tester.send(tester.allocate("call"), "call", SETUP));
        assertEquals(
                "08 02 00 02 05 04 02 80 90 18 03 a9 83 86 70 02 80 31",
                tester.send(tester.allocate("call"), "call", SETUP));
        assertRefused("every B-channel that the bed allots is busy", "call", SETUP);
        assertRefused("B-channel 7 is not among", "call", SETUP.with("channelIdentification.channel", 7));
        assertRefused(
                "B-channel 7 is not among", "global", Message.of("RESTART").with("channelIdentification.channel", 7));
        assertRefused(
                "does not restart a whole interface",
                "global",
                Message.of("RESTART").with("restartIndicator.class", 7));
    }

    private void assertRefused(String reason, String kind, Message message) {
        String said = assertThrows(LinkException.class, () -> tester.send(tester.allocate(kind), kind, message))
                .getMessage();
        assertTrue(said.contains(reason), said);
    }

    @Test
    void aBasicAccessHasShortReferencesAndItsOwnChannelCoding() {
        open(Access.Rate.BASIC, Settings.NONE.with("access", Value.of("basic")));
        assertEquals(
                "08 01 01 05 04 02 80 90 18 01 89 70 02 80 31", tester.send(tester.allocate("call"), "call", SETUP));
        assertEquals("08 01 02 05 04 02 a8 80 18 01 8c 70 02 80 31", tester.send(tester.allocate("sc"), "sc", SETUP));
        assertEquals("08 00 75", tester.send(tester.allocate("dummy"), "dummy", Message.of("STATUS_ENQUIRY")));
        assertEquals(
                List.of("the call reference must have one octet on a basic access"),
                receive("08 02 80 01 01").defects());
    }

    @Test
    void theFlagTellsTwoCallsWithOneValueApart() {
        openPrimary();
        Connection own = tester.allocate("sc");
        assertEquals("08 02 00 01 05 04 02 a8 80 18 01 ac 70 02 80 31", tester.send(own, "sc", SETUP));
        Transfer answer = receive("08 02 80 01 02");
        Transfer offered = receive(PEER_SETUP.formatted("a9", "85"));
        assertEquals(own, answer.connection());
        assertNotEquals(own, offered.connection());
        assertFalse(tester.port.fits(answer, "call"));
        assertEquals(
                List.of("call"),
                Stream.of("call", "sc", "dummy", "global")
                        .filter(kind -> tester.port.fits(offered, kind))
                        .toList());
    }

    @Test
    void theFirstResponseMovesAPreferredChannelToAnAllottedOne() {
        openPrimary();
        Connection call = receive(PEER_SETUP.formatted("a1", "81")).connection();
        assertEquals("08 02 80 01 02 18 03 a9 83 85", tester.send(call, "call", Message.of("CALL_PROCEEDING")));
        assertEquals("08 02 80 01 01", tester.send(call, "call", Message.of("ALERTING")));
    }

    @Test
    void doesNotAcceptACallThatInsistsOnAForeignChannel() {
        openPrimary();
        Connection call = receive(PEER_SETUP.formatted("a9", "81")).connection();
        assertThrows(LinkException.class, () -> tester.send(call, "call", Message.of("ALERTING")));
    }

    @Test
    void tidyingEndsEveryCallAndAcknowledgesARestart() {
        openPrimary();
        tester.send(tester.allocate("call"), "call", SETUP);
        receive(PEER_SETUP.formatted("a9", "86"));
        receive("08 02 00 00 46 79 01 87");
        peer.messages.clear();
        List<String> done = new ArrayList<>();
        tester.port.tidy(() -> done.add("done"));
        pass(1);
        assertEquals(
                List.of("08 02 00 01 4d 08 02 80 90", "08 02 80 01 5a 08 02 80 90", "08 02 80 00 4e 79 01 87"),
                peer.messages);
        assertEquals(List.of(), done);
        receive("08 02 80 01 5a");
        pass(60);
        assertEquals(List.of("done"), done);
        assertEquals(List.of(), tester.notices);
    }

    @Test
    void tidyingGivesUpOnASilentPeerAndSaysSo() {
        openPrimary();
        tester.send(tester.allocate("call"), "call", SETUP);
        boolean[] done = {false};
        tester.port.tidy(() -> done[0] = true);
        assertTrue(scheduler.runUntil(() -> done[0], Duration.ofSeconds(9)));
        assertEquals(List.of("the peer left the release of 1 call(s) unanswered"), tester.notices);
    }

    @Test
    void aFloodOfCallsEndsTheTidyingInBoundedTime() {
        openPrimary();
        for (int value = 1; value < 5000; value++) {
            peer.send("08 02 %04x 05".formatted(value));
            scheduler.runUntil(() -> false, Duration.ofMillis(5));
        }
        boolean[] done = {false};
        tester.port.tidy(() -> done[0] = true);
        assertTrue(scheduler.runUntil(() -> done[0], Duration.ofSeconds(9)));
        pass(1);
        assertEquals(List.of("link L1: the peer has left 256 messages unacknowledged"), tester.notices.subList(0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"18 fd", "79 fd", "79 01 80 18 fa"})
    void aDamagedRestartOfTheGreatestLengthDoesNotStopTheTidying(String elements) {
        openPrimary();
        Octets start = Octets.parse("08 02 00 00 46 " + elements);
        receive(start + " ff".repeat(LapdFrame.LONGEST_INFORMATION - start.length()));
        boolean[] done = {false};
        tester.port.tidy(() -> done[0] = true);
        assertTrue(done[0]);
    }

    @Test
    void aPrimaryRateLinkMustSayWhichChannelsItAllots() {
        InputException refusal = assertThrows(InputException.class, () -> open(Access.Rate.PRIMARY, Settings.NONE));
        assertEquals("the link needs the setting 'channels'", refusal.problem());
    }
}
