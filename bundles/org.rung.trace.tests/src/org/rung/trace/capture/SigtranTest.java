package org.rung.trace.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rung.trace.capture.Samples.BLO;
import static org.rung.trace.capture.Samples.RSC;
import static org.rung.trace.capture.Samples.UBL;
import static org.rung.trace.capture.Samples.adapted;
import static org.rung.trace.capture.Samples.chunk;
import static org.rung.trace.capture.Samples.ipv4;
import static org.rung.trace.capture.Samples.ipv6;
import static org.rung.trace.capture.Samples.m3ua;
import static org.rung.trace.capture.Samples.read;
import static org.rung.trace.capture.Samples.sctp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.Octets;
import org.rung.testing.Checkout;
import org.rung.testing.Programs;

class SigtranTest {
    private static final int SCTP_LINK = 248;
    private static final int SCTP = 132;
    private static final String ADDRESSES = "020000000001 020000000002 ";

    private static String data(int number, String message) {
        return chunk(3, number, 3, m3ua(message));
    }

    static Stream<Arguments> wrappings() {
        String packet = sctp(data(1, BLO));
        return Stream.of(
                Arguments.of("Ethernet with a trailer", 1, ADDRESSES + "0800 " + ipv4(SCTP, packet) + " deadbeef"),
                Arguments.of("two VLAN tags", 1, ADDRESSES + "88a8 0001 8100 0002 0800 " + ipv4(SCTP, packet)),
                Arguments.of("IPv6 with options", 1, ADDRESSES + "86dd " + ipv6(60, "84 00 000000000000 " + packet)),
                Arguments.of("cooked", 113, "0000 0001 0006 0000000000000000 0800 " + ipv4(SCTP, packet)),
                Arguments.of(
                        "cooked, version 2",
                        276,
                        "86dd 0000 00000001 0001 00 06 0000000000000000 " + ipv6(SCTP, packet)),
                Arguments.of("UDP", 101, ipv4(17, "26ab 26ab 0040 0000 " + packet)),
                Arguments.of("M3UA by its port", SCTP_LINK, sctp(chunk(3, 1, 0, m3ua(BLO)))),
                Arguments.of("M2UA", SCTP_LINK, sctp(chunk(3, 1, 2, adapted("0601", "0300", BLO)))),
                Arguments.of(
                        "M2PA", SCTP_LINK, sctp(chunk(3, 1, 5, "0100 0b01 00000019 00ffffff 00000000 00 " + BLO))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrappings")
    void findsTheMessageThatTsharkFinds(String name, int linkType, String packet, @TempDir Path folder)
            throws IOException {
        Samples.Reading reading = read(linkType, packet);
        assertEquals(List.of(BLO), reading.messages(), name);
        assertEquals(List.of(), reading.losses());
        Path file = Files.write(folder.resolve("one.pcap"), Samples.pcap(linkType, packet));
        assertEquals(
                "1\t19",
                Programs.tshark(file, "-T", "fields", "-e", "isup.cic", "-e", "isup.message_type")
                        .strip());
    }

    @Test
    void countsARetransmittedChunkOnceButARepeatedMessageTwice() {
        String acknowledgement = "03 00 0010 00000001 00010000 0000 0000";
        Samples.Reading reading =
                read(SCTP_LINK, sctp(data(-1, BLO), data(0, RSC)), sctp(acknowledgement, data(0, RSC), data(1, RSC)));
        assertEquals(List.of(BLO, RSC, RSC), reading.messages());
        assertEquals(1, reading.summary().retransmissions());
        assertEquals(List.of(), reading.losses());
    }

    @Test
    void keepsDifferentMessagesThatShareANumber() {
        assertEquals(
                List.of(BLO, UBL),
                read(SCTP_LINK, sctp(data(0, BLO)), sctp(data(0, UBL))).messages());
    }

    @Test
    void joinsFragmentsAndReportsThoseLeftOver() {
        Octets message = Octets.parse(m3ua(BLO));
        String first = sctp(chunk(2, 1, 3, message.slice(0, 10).toString()));
        String middle = sctp(chunk(0, 2, 3, message.slice(10, 20).toString()));
        String last = sctp(chunk(1, 3, 3, message.from(20).toString()));
        assertEquals(List.of(BLO), read(SCTP_LINK, first, middle, middle, last).messages());
        assertEquals(List.of(BLO), read(SCTP_LINK, first, last, middle).messages());
        assertEquals(
                List.of("only some fragments of an SCTP message were captured"),
                read(SCTP_LINK, first, middle).losses());
    }

    @Test
    void reportsWhatCouldHideAMessage() {
        assertEquals(
                List.of("the SCTP sequence numbers skip, so the capture lacks a message"),
                read(SCTP_LINK, sctp(data(1, BLO)), sctp(data(3, UBL))).losses());
        assertEquals(
                List.of("an SCTP packet is split into IP fragments, which Rung does not join"),
                read(101, ipv4(SCTP, sctp(data(1, BLO))).replaceFirst("4000", "2000"))
                        .losses());
        assertEquals(
                List.of("an M3UA data message has no readable protocol data"),
                read(SCTP_LINK, sctp(chunk(3, 1, 3, adapted("0101", "0006", "00000001"))))
                        .losses());
    }

    @Test
    void passesOverOtherTraffic() {
        assertEquals(
                List.of(),
                read(1, ADDRESSES + "0806 0001", ADDRESSES + "0800 " + ipv4(6, "00".repeat(20)))
                        .found());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sigtrannet-m3ua-sccp.pcap", "rebuilt-cellmgr-mtp3.pcap", "rebuilt-tcpdump-isup-mtp3.pcap"})
    void findsThePointCodesThatTsharkFindsInRealTraffic(String name) throws IOException {
        Path file = Checkout.shared("samples/" + name);
        Samples.Reading reading = read(Files.readAllBytes(file));
        assertEquals(
                Programs.tshark(
                                file,
                                "-Y",
                                "mtp3.opc",
                                "-T",
                                "fields",
                                "-e",
                                "frame.number",
                                "-e",
                                "mtp3.opc",
                                "-e",
                                "mtp3.dpc")
                        .lines()
                        .toList(),
                reading.signals(Captured.Layer.MTP3).stream()
                        .map(signal -> signal.packet() + "\t" + signal.from() + "\t" + signal.to())
                        .toList());
        assertEquals(List.of(), reading.losses());
    }

    @Test
    void readsTheDraftOfM3uaAsThePlainMessages() throws IOException {
        List<String> draft = read(Files.readAllBytes(Checkout.shared("samples/tcpdump-isup-m3ua-draft.pcap")))
                .messages();
        assertEquals(6, draft.size());
        assertEquals(
                read(Files.readAllBytes(Checkout.shared("samples/rebuilt-tcpdump-isup-mtp3.pcap")))
                        .messages(),
                draft);
    }
}
