package org.rung.trace.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.AtomicFiles;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.testing.Programs;
import org.rung.trace.Event;
import org.rung.trace.Frame;
import org.rung.trace.Frame.Layer;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class PcapngWriterTest {
    private static final Instant START = Instant.ofEpochSecond(1_700_000_000);

    @TempDir
    Path folder;

    private static Event frame(long time, String link, Layer layer, Direction direction, String octets) {
        return new Event.FrameSeen(time, link, new Frame(layer, direction, Octets.parse(octets)));
    }

    private Path write(Event... events) {
        List<Event> all = new ArrayList<>(List.of(events));
        all.add(new Event.PurposeFinished(99, Outcome.skipped("T_01", "", Verdict.PASS, "")));
        Path file = folder.resolve("trace.pcapng");
        AtomicFiles.write(file, out -> PcapngWriter.write(all, START, out));
        return file;
    }

    @Test
    void tsharkAndRungReadEveryLayerWithItsLinkDirectionAndTime() throws IOException {
        Path file = write(
                frame(1, "e1", Layer.MTP2, Direction.SENT, "ff 80 08 " + Samples.BLO),
                frame(2, "user", Layer.MTP3, Direction.RECEIVED, Samples.UBL),
                frame(3, "ip", Layer.M3UA, Direction.SENT, Samples.m3ua(Samples.RSC)),
                frame(4, "pri", Layer.LAPD_USER, Direction.SENT, "00 01 00 00 08 01 01 75"),
                frame(5, "bri", Layer.LAPD_NETWORK, Direction.RECEIVED, "00 01 00 00 08 01 01 0f"));
        String fields = Programs.tshark(
                file,
                "-T",
                "fields",
                "-E",
                "separator=,",
                "-e",
                "frame.interface_name",
                "-e",
                "frame.packet_flags_direction",
                "-e",
                "isup.message_type",
                "-e",
                "q931.message_type",
                "-e",
                "_ws.malformed");
        assertEquals(
                List.of(
                        "e1,0x00000002,19,,",
                        "user,0x00000001,20,,",
                        "ip,0x00000002,18,,",
                        "pri,0x00000002,,0x75,",
                        "bri,0x00000001,,0x0f,"),
                fields.lines().toList());

        Samples.Reading reading = Samples.read(Files.readAllBytes(file));
        assertEquals(List.of(Samples.BLO, Samples.UBL, Samples.RSC, "08 01 01 75", "08 01 01 0f"), reading.messages());
        Captured.Signal last = reading.signals(Captured.Layer.Q931).get(1);
        assertEquals(
                "bri RECEIVED 1700000000000000005",
                last.link() + " " + last.direction().orElseThrow() + " " + last.time());
        assertEquals(1_700_000_000_000_000_099L, reading.summary().end());
    }

    @Test
    void aPurposeWithoutFramesStillGivesACapture() {
        assertEquals("", Programs.tshark(write()));
    }
}
