package org.rung.link.internal.isdn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;

/** The user side of a primary rate access, against frames written out from Q.921. */
class DataLinkTest {
    private static final String SABME = "00 01 7f";
    private static final String UA = "00 01 73";
    private static final String POLL = "00 01 01 01";
    private static final String POLL_ANSWER = "00 01 01 01";
    private static final String PEER_SABME = "02 01 7f";

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final Wire wire = new Wire();
    private final End user = new End(Side.USER, Access.Rate.PRIMARY, wire, scheduler);

    private void establish() {
        wire.deliver(UA);
        wire.deliver(POLL_ANSWER);
        assertEquals(List.of(SABME, POLL), wire.taken());
        assertTrue(user.channel.isUp());
    }

    private void pass(int milliseconds) {
        scheduler.runUntil(() -> false, Duration.ofMillis(milliseconds));
    }

    @Test
    void isNotUpWhileThePeerIsStillEstablishing() {
        wire.deliver(UA);
        pass(900);
        assertFalse(user.channel.isUp());
        wire.deliver(PEER_SABME);
        assertTrue(user.channel.isUp());
        assertEquals(List.of(SABME, POLL, "02 01 73"), wire.taken());
    }

    @Test
    void sendsNoMoreThanSevenFramesAhead() {
        establish();
        for (int i = 0; i < 9; i++) {
            user.send("0" + i);
        }
        assertEquals(7, wire.taken().size());
        wire.deliver("00 01 01 02"); // RR, N(R) 1
        assertEquals(List.of("00 01 0e 00 07"), wire.taken());
    }

    @Test
    void retransmitsFromTheRejectedFrame() {
        establish();
        user.send("aa");
        user.send("bb");
        wire.taken();
        wire.deliver("00 01 09 02"); // REJ, N(R) 1
        assertEquals(List.of("00 01 02 00 bb"), wire.taken());
    }

    @Test
    void pollsAfterT200AndRetransmits() {
        establish();
        user.send("aa");
        pass(1001);
        wire.deliver(POLL_ANSWER);
        assertEquals(List.of("00 01 00 00 aa", POLL, "00 01 00 00 aa"), wire.taken());
    }

    @Test
    void rejectsAGapOnceAndDeliversInOrder() {
        establish();
        wire.deliver("02 01 02 00 bb");
        wire.deliver("02 01 04 00 cc");
        wire.deliver("02 01 00 00 aa");
        wire.deliver("02 01 02 00 bb");
        assertEquals(List.of("02 01 09 00", "02 01 01 02", "02 01 01 04"), wire.taken());
        assertEquals(List.of("aa", "bb"), user.messages);
    }

    @Test
    void holdsMessagesWhileThePeerIsBusy() {
        establish();
        wire.deliver("00 01 05 00"); // RNR
        user.send("aa");
        assertEquals(List.of(), wire.taken());
        wire.deliver("00 01 01 00");
        assertEquals(List.of("00 01 00 00 aa"), wire.taken());
    }

    @Test
    void givesUpOnAPeerThatStaysBusy() {
        establish();
        wire.deliver("00 01 05 00");
        user.send("aa");
        for (int i = 0; i < 12; i++) {
            pass(1001);
            wire.deliver("00 01 05 01");
        }
        assertEquals(List.of("the peer stays busy (RNR) and takes no message"), user.failures);
    }

    @Test
    void noticesThatAnIdlePeerHasGone() {
        establish();
        pass(14_001);
        assertEquals(List.of(POLL, POLL, POLL, POLL), wire.taken());
        assertEquals(List.of("the peer has stopped answering on the D-channel"), user.failures);
        assertFalse(user.channel.isUp());
    }

    @Test
    void aResetIsAFailureOnlyIfItMayHaveLostAMessage() {
        establish();
        wire.deliver(PEER_SABME);
        user.send("aa");
        wire.deliver(PEER_SABME);
        pass(1);
        assertEquals(List.of("the peer reset the data link"), user.notices);
        assertEquals(List.of("the peer reset the data link before it had acknowledged a message"), user.failures);
    }

    @Test
    void establishesAReleasedLinkAgainOnDemand() {
        establish();
        wire.deliver("02 01 53"); // DISC
        assertEquals(List.of("02 01 73"), wire.taken());
        user.send("aa");
        wire.deliver(UA);
        wire.deliver(POLL_ANSWER);
        assertEquals(List.of(SABME, POLL, "00 01 00 00 aa"), wire.taken());
    }

    @Test
    void establishesAgainAfterAnImpossibleAcknowledgement() {
        establish();
        wire.deliver("00 01 01 0a");
        assertEquals(List.of(SABME), wire.taken());
    }

    @Test
    void keepsABoundedBacklog() {
        establish();
        for (int i = 0; i < 100_000; i++) {
            user.send("aa");
        }
        pass(1);
        assertEquals(List.of("the peer has left 256 messages unacknowledged"), user.failures);
    }

    @Test
    void refusesAMessageLongerThanAFrame() {
        establish();
        assertThrows(LinkException.class, () -> user.send("00".repeat(261)));
    }

    @Test
    void reportsTheEndOfItsTransport() {
        establish();
        wire.breakDown("the card has gone");
        pass(60_000);
        assertEquals(List.of("the card has gone"), user.failures);
        assertEquals(List.of("closed"), wire.taken());
    }

    @ParameterizedTest
    @CsvSource({
        "00 01 7f, both ends are the user side",
        "00 01 1f, the peer refuses it (DM)",
        "fe ff 03 0f 00 00 04 ff, set access = multipoint",
        "02 01 01 01, check the transmit direction",
        "ff ff ff, only damaged frames came"
    })
    void saysWhyTheLinkDoesNotComeUp(String frame, String advice) {
        wire.deliver(frame);
        pass(60_000);
        assertEquals(1, user.failures.size());
        assertTrue(user.failures.get(0).contains(advice), user.failures.get(0));
    }
}
