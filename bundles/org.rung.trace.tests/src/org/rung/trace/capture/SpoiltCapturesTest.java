package org.rung.trace.capture;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.testing.Checkout;
import org.rung.trace.Event;
import org.rung.trace.Frame;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.trace.ladder.Ladder;

class SpoiltCapturesTest {
    private static byte[] realCall() throws IOException {
        return Files.readAllBytes(Checkout.shared("samples/tcpdump-isup-m3ua-draft.pcap"));
    }

    private static byte[] ownCapture() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PcapngWriter.write(
                List.of(
                        new Event.JudgingStarted(
                                0, Map.of("number", "\"12\""), Duration.ofSeconds(10), Duration.ofMillis(500)),
                        new Event.FrameSeen(
                                1,
                                "e1",
                                new Frame(Frame.Layer.MTP2, Direction.SENT, Octets.parse("ff 80 08 " + Samples.BLO))),
                        new Event.Replied(2, "A", "block", Optional.of(1L), "done", ""),
                        new Event.FrameSeen(
                                3,
                                "ip",
                                new Frame(Frame.Layer.M3UA, Direction.SENT, Octets.parse(Samples.m3ua(Samples.RSC)))),
                        new Event.PurposeFinished(4, Outcome.skipped("T_01", "", Verdict.PASS, ""))),
                Instant.EPOCH,
                out);
        return out.toByteArray();
    }

    @Test
    void anyOneWrongOctetGivesAtWorstTheDeclaredError() throws IOException {
        for (byte[] capture : List.of(realCall(), ownCapture())) {
            for (int i = 0; i < capture.length; i++) {
                for (int wrong : List.of(0, 0x7f, 0xff)) {
                    byte[] spoilt = capture.clone();
                    spoilt[i] = (byte) wrong;
                    assertDoesNotThrow(() -> CaptureFuzzer.fuzzerTestOneInput(spoilt), "octet " + i + " = " + wrong);
                }
            }
        }
    }

    @Test
    void theLadderOfACutCaptureEndsWithTheFlaw(@TempDir Path folder) throws IOException {
        byte[] whole = realCall();
        Ladder ladder = new Ladder();
        CaptureEvents.read(
                Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 1)),
                Optional.empty(),
                ladder);
        assertEquals(
                List.of("11522", "12163"),
                ladder.lifelines().stream().map(Event.Party::name).toList());
        assertEquals(
                "11522 -> 12163 REL (CIC 213) cause 16", ladder.rows().get(4).text());
        assertEquals(
                "the capture is cut short after packet 5", ladder.rows().get(5).text());
    }
}
