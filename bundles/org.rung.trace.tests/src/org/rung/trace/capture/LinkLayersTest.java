package org.rung.trace.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rung.trace.capture.Samples.BLO;
import static org.rung.trace.capture.Samples.RSC;
import static org.rung.trace.capture.Samples.UBL;
import static org.rung.trace.capture.Samples.read;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;

class LinkLayersTest {
    private static final int MTP2 = 140;
    private static final int DIRECTED_MTP2 = 139;
    private static final int LAPD = 203;
    private static final String SENT = "01 00 0000 ";
    private static final String RECEIVED = "00 00 0000 ";
    private static final String SETUP = "08 01 01 05";

    private static String unit(int number, String message) {
        return String.format("ff %02x %02x %s", number, Math.min(63, Samples.length(message)), message);
    }

    private static String checked(String frame) {
        int sum = 0xffff;
        for (byte octet : Octets.parse(frame).toArray()) {
            int mixed = (sum ^ octet) & 0xff;
            mixed = (mixed ^ mixed << 4) & 0xff;
            sum = sum >> 8 ^ mixed << 8 ^ mixed << 3 ^ mixed >> 4;
        }
        return frame + " " + Octets.of(~sum, ~sum >> 8);
    }

    @Test
    void countsARetransmittedUnitOnceInEachDirection() {
        Samples.Reading reading = read(
                DIRECTED_MTP2,
                SENT + unit(127, BLO),
                RECEIVED + unit(127, BLO),
                SENT + unit(0, RSC),
                SENT + unit(0x80 | 127, BLO),
                SENT + unit(0x80, RSC),
                SENT + unit(0x81, RSC));
        assertEquals(List.of(BLO, BLO, RSC, RSC), reading.messages());
        assertEquals(2, reading.summary().retransmissions());
        assertEquals(List.of(), reading.losses());
    }

    @Test
    void keepsTheSameMessageWhenItsNumberComesRoundAgain() {
        String[] units = IntStream.range(0, 300)
                .mapToObj(number -> unit(number % 128, RSC))
                .toArray(String[]::new);
        assertEquals(300, read(MTP2, units).messages().size());
    }

    @Test
    void numbersStartAfreshAfterAlignment() {
        Samples.Reading reading = read(DIRECTED_MTP2, SENT + unit(0, RSC), SENT + unit(127, "00"), SENT + unit(0, RSC));
        assertEquals(List.of(RSC, RSC), reading.messages());
    }

    @Test
    void fillGivesAwayAMessageThatIsMissing() {
        assertEquals(
                List.of("the MTP2 sequence numbers skip, so the capture lacks a message"),
                read(DIRECTED_MTP2, SENT + unit(4, BLO), SENT + unit(4, ""), SENT + unit(5, ""))
                        .losses());
    }

    @Test
    void takesOffCheckOctetsAndDiscardsAUnitThatFailsThem() {
        assertEquals("31 32 33 34 35 36 37 38 39 6e 90", checked("31 32 33 34 35 36 37 38 39"));
        String lengthy = RSC + " 00".repeat(70);
        assertEquals(
                List.of(lengthy, UBL),
                read(MTP2, checked(unit(1, lengthy)), unit(2, BLO) + " 0000", checked(unit(2, UBL)))
                        .messages());
        assertEquals(
                List.of(BLO, lengthy),
                read(MTP2, unit(1, BLO) + " 0000", unit(2, lengthy) + " 0000").messages());
    }

    @Test
    void tellsTheSidesOfADChannelApartAndSkipsWhatIsNotCallControl() {
        Samples.Reading reading = read(
                LAPD,
                "00 01 7f",
                "00 01 00 00 " + SETUP,
                "00 01 00 01 " + SETUP,
                "00 01 01 02",
                "02 01 00 02 08 01 81 02",
                "fc ff 03 0f 00 00 01 ff",
                "02 ff 03 " + SETUP,
                "00 01 7f",
                "00 01 00 00 " + SETUP);
        assertEquals(List.of(SETUP, "08 01 81 02", SETUP, SETUP), reading.messages());
        assertEquals(
                List.of("user", "network", "network", "user"),
                reading.signals(Captured.Layer.Q931).stream()
                        .map(Captured.Signal::from)
                        .toList());
        assertEquals(List.of(SETUP), read(LAPD, checked("00 01 00 00 " + SETUP)).messages());
    }
}
