package org.rung.link.internal.m3ua;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.Octets;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;

class ProceduresTest {
    private static final String CONTEXT = " 0006 0008 00000007";
    private static final String ASPUP = "0100 0301 00000008";
    private static final String ASPUP_ACK = "0100 0304 00000008";
    private static final String ASPAC = "0100 0401 00000010" + CONTEXT;
    private static final String ASPAC_ACK = "0100 0403 00000010" + CONTEXT;
    private static final String DUNA = "0100 0201 00000010 0012 0008 00000002";
    private static final String DAVA = "0100 0202 00000010 0012 0008 00000002";

    /** From point code 2 to 1; ISUP, national, SLS 5; three octets and one of padding. */
    private static final String DATA =
            "0100 0101 00000024" + CONTEXT + " 0210 0013 00000002 00000001 05020005 050010 00";

    private static End asp() {
        return new End(true, settings -> settings.with("heartbeat", Value.of(Duration.ZERO)));
    }

    private static End readyAsp() {
        return asp().hears(ASPUP_ACK).hears(ASPAC_ACK).hears(DAVA);
    }

    @Test
    void anAspComesUpBecomesActiveAndAudits() {
        End end = asp();
        assertEquals(Octets.parse(ASPUP), end.lastSent());
        assertEquals(Octets.parse(ASPAC), end.hears(ASPUP_ACK).lastSent());
        assertEquals(
                Octets.parse("0100 0203 00000018" + CONTEXT + " 0012 0008 00000002"),
                end.hears(ASPAC_ACK).lastSent());
        assertEquals(List.of(), end.reports);
        assertEquals(List.of("ready"), end.hears(DAVA).reports);
    }

    @Test
    void aRequestIsRepeatedButAnAuditNeedsNoAnswer() {
        End end = asp().waits(Duration.ofSeconds(5));
        assertEquals(3, end.sent.size());
        assertEquals(List.of("ready"), end.hears(ASPUP_ACK).hears(ASPAC_ACK).waits(Duration.ofSeconds(3)).reports);
    }

    @Test
    void trafficCrossesWithItsLabel() {
        End end = readyAsp().hears(DATA);
        Msu message = new Msu(2, Msu.ISUP, 1, 2, 5, Octets.of(5, 0, 0x10));
        assertEquals(List.of(message.octets()), end.traffic);
        end.procedures.send(message);
        assertEquals(Octets.parse(DATA), end.lastSent());
    }

    @Test
    void anUnreachablePeerHoldsTrafficBackUntilItIsReached() {
        End end = asp().hears(ASPUP_ACK).hears(ASPAC_ACK).hears(DUNA).waits(Duration.ofMinutes(1));
        assertTrue(end.lastReport().startsWith("notice: the gateway does not reach point code 2"), end.lastReport());
        assertEquals("ready", end.hears(DAVA).lastReport());
        assertEquals(
                "ready",
                end.hears(DUNA.replace("0008 00000002", "0008 00000003")).lastReport());
    }

    /** Each of these may have cost a message, so none may leave a silence to be judged. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0100 0201 00000010 0012 0008 03000000 | does not reach point code 2",
                "0100 0205 00000010 0012 0008 00000002 | user part at point code 2",
                "0100 0305 00000008 | taken this ASP down",
                "0100 0404 00000008 | inactive",
                "0100 0001 00000010 000d 0008 00020002 | another ASP",
                "0100 0000 00000010 000c 0008 00000019 | invalid routing context; check",
                "0100 0101 00000008 | DATA without",
                "0100 0101 0000001c 0210 0011 00010002 00000001 05020005 05000000 | ITU routing label",
                "0100 0101 00000020 0006 0008 00000009 0210 0010 00000002 00000001 05020005 | routing context 9",
                "0100 0101 0000000c 0210 0040 | no M3UA message",
                "4745 5420 2f204854 | no M3UA message"
            })
    void whateverMayLoseTrafficInterruptsTheLink(String message, String reason) {
        End end = readyAsp().hears(message);
        assertTrue(end.lastReport().startsWith("lost: ") && end.lastReport().contains(reason), end.lastReport());
        assertEquals(List.of(), end.traffic);
    }

    @Test
    void aListeningPeerAnswersAndTakesTrafficOnlyWhenActive() {
        End end = new End(false, UnaryOperator.identity());
        assertEquals(List.of(), end.sent);
        assertEquals(Octets.parse(ASPUP_ACK), end.hears(ASPUP).lastSent());
        assertEquals(List.of(), end.hears(DATA).traffic);
        assertEquals(Octets.parse(ASPAC_ACK), end.hears(ASPAC).lastSent());
        assertEquals(List.of("ready"), end.reports);
        assertEquals(1, end.hears(DATA).traffic.size());
    }

    @Test
    void heartbeatsAreEchoedAndMissed() {
        End end = new End(false, UnaryOperator.identity());
        assertEquals(
                Octets.parse("0100 0306 00000010 0009 0005 ab000000"),
                end.hears("0100 0303 0000000d 0009 0005 ab").lastSent());
        assertFalse(end.waits(Duration.ofSeconds(7)).aborted);
        assertEquals(
                "lost: the peer has not answered 3 heartbeats",
                end.waits(Duration.ofSeconds(2)).lastReport());
    }

    @Test
    void noiseBreaksNothing() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            byte[] input = new byte[random.nextInt(60)];
            random.nextBytes(input);
            assertDoesNotThrow(() -> M3uaFuzzer.fuzzerTestOneInput(input));
        }
    }
}
