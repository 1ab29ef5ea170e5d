package org.rung.trace.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.trace.capture.Samples.BLO;
import static org.rung.trace.capture.Samples.UBL;
import static org.rung.trace.capture.Samples.pcap;
import static org.rung.trace.capture.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.InputException;
import org.rung.core.Octets;

class CaptureFilesTest {
    /** A little-endian section, and an MTP3 interface that counts 1/1024 s from second 10. */
    private static final String SECTION = "0a0d0d0a 1c000000 4d3c2b1a 01000000 ffffffffffffffff 1c000000"
            + " 01000000 28000000 8d000000 00000000 0900 0100 8a000000 0e00 0800 0a00000000000000 28000000 ";

    private static String packet(int link, int ticks, String message) {
        return String.format(
                "06000000 28000000 %08x 00000000 %08x 08000000 08000000 %s 28000000 ",
                Integer.reverseBytes(link), Integer.reverseBytes(ticks), message);
    }

    @ParameterizedTest
    @CsvSource({
        "true, a1b2c3d4, 7000500000",
        "false, a1b2c3d4, 7000500000",
        "true, a1b23c4d, 7000000500",
        "false, a1b23c4d, 7000000500"
    })
    void readsPcapInEitherOrderAndResolution(boolean big, String magic, long time) {
        Samples.Reading reading = read(
                pcap(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, HexFormat.fromHexDigits(magic), 141, BLO));
        assertEquals(
                List.of(new Captured.Signal(
                        1, time, "link 1", Optional.empty(), Captured.Layer.MTP3, "1", "2", Octets.parse(BLO))),
                reading.found());
    }

    @Test
    void readsPcapngSectionsWithTheirResolutionAndOffset() {
        String unknownBlock = "ad0b0000 10000000 01020304 10000000 ";
        Samples.Reading reading =
                read(Octets.parse(SECTION + packet(0, 512, BLO) + unknownBlock + SECTION + packet(0, 1024, UBL))
                        .toArray());
        assertEquals(List.of(BLO, UBL), reading.messages());
        assertEquals(
                List.of(10_500_000_000L, 11_000_000_000L),
                reading.found().stream().map(Captured::time).toList());
    }

    @Test
    void putsTheBatchesOfSeveralInterfacesInOrder() {
        String second = SECTION.substring(SECTION.indexOf(" 01000000 28"));
        assertEquals(
                List.of(UBL, BLO),
                read(Octets.parse(SECTION + second + packet(0, 9, BLO) + packet(1, 8, UBL))
                                .toArray())
                        .messages());
    }

    @Test
    void readsGzipAndNoticesWhenItIsCut() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(pcap(141, BLO, UBL));
        }
        assertEquals(List.of(BLO, UBL), read(zipped.toByteArray()).messages());
        assertEquals(
                List.of("the capture is cut short after packet 2"),
                read(Arrays.copyOf(zipped.toByteArray(), zipped.size() - 4))
                        .summary()
                        .flaws());
    }

    @Test
    void reportsACutAnywhereInsideAPacket() {
        byte[] whole = pcap(141, BLO, UBL);
        for (int length = pcap(141, BLO).length + 1; length < whole.length; length++) {
            Samples.Reading reading = read(Arrays.copyOf(whole, length));
            assertEquals(List.of(BLO), reading.messages());
            assertEquals(
                    List.of("the capture is cut short after packet 1"),
                    reading.summary().flaws());
        }
    }

    @Test
    void reportsDamageAfterGoodPackets() {
        String broken = packet(0, 2, UBL).replaceFirst("28000000", "fcffff7f");
        List<String> flaws = read(Octets.parse(SECTION + packet(0, 1, BLO) + broken)
                        .toArray())
                .summary()
                .flaws();
        assertTrue(flaws.get(0).startsWith("the capture is damaged after packet 1: a length of"), flaws.toString());
    }

    @Test
    void reportsAnUnknownLinkBesideAKnownOne() {
        String wireless = SECTION.substring(SECTION.indexOf(" 01000000 28")).replace("8d", "69");
        Samples.Reading reading = read(Octets.parse(SECTION + wireless + packet(0, 1, BLO) + packet(1, 2, UBL))
                .toArray());
        assertEquals(List.of(BLO), reading.messages());
        assertTrue(reading.summary().flaws().get(0).startsWith("unknown link type 105 in 1 packet"));
    }

    @Test
    void takesAPacketThatWasNotKeptWholeAsALoss() {
        byte[] file = pcap(141, BLO);
        file[36]++;
        assertEquals(List.of(), read(file).messages());
        assertEquals(List.of("only part of the packet was captured"), read(file).losses());
    }

    @Test
    void refusesWhatCannotBeReadAtAll() {
        assertRefused("unknown link type 105", pcap(105, BLO));
        assertRefused("this is not a pcap or pcapng capture", "suite Basic".getBytes(StandardCharsets.UTF_8));
        assertRefused("this is not a pcap or pcapng capture", new byte[0]);
        assertRefused("the capture is cut short before its first packet", Arrays.copyOf(pcap(141), 10));
    }

    private static void assertRefused(String problem, byte[] file) {
        String said = assertThrows(InputException.class, () -> read(file)).problem();
        assertTrue(said.startsWith(problem), said);
    }
}
