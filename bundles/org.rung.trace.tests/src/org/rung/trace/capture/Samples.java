package org.rung.trace.capture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.Octets;

/** Builds small captures from octets, and reads them. */
final class Samples {
    /** ISUP from point code 1 to 2, in the national network. */
    static final String LABEL = "85 02 40 00 10 ";

    static final String BLO = LABEL + "01 00 13";
    static final String UBL = LABEL + "01 00 14";
    static final String RSC = LABEL + "01 00 12";

    private Samples() {}

    record Reading(List<Captured> found, CaptureSummary summary) {
        List<Captured.Signal> signals(Captured.Layer layer) {
            return only(Captured.Signal.class)
                    .filter(signal -> signal.layer() == layer)
                    .toList();
        }

        List<String> messages() {
            return only(Captured.Signal.class)
                    .filter(signal -> signal.layer() != Captured.Layer.MTP2)
                    .map(signal -> signal.octets().toString())
                    .toList();
        }

        List<String> losses() {
            return only(Captured.Loss.class).map(Captured.Loss::problem).toList();
        }

        <T> Stream<T> only(Class<T> type) {
            return found.stream().filter(type::isInstance).map(type::cast);
        }
    }

    static Reading read(byte[] file) {
        List<Captured> found = new ArrayList<>();
        try {
            return new Reading(
                    found, CaptureReader.read(Path.of("sample"), new ByteArrayInputStream(file), found::add));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Reading read(int linkType, String... packets) {
        return read(pcap(linkType, packets));
    }

    static byte[] pcap(int linkType, String... packets) {
        return pcap(ByteOrder.LITTLE_ENDIAN, 0xa1b2c3d4, linkType, packets);
    }

    /** Each packet is stamped 7 seconds and 500 ticks. */
    static byte[] pcap(ByteOrder order, int magic, int linkType, String... packets) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).order(order);
        file.putInt(magic)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(0xffff)
                .putInt(linkType);
        for (String packet : packets) {
            byte[] octets = Octets.parse(packet).toArray();
            file.putInt(7)
                    .putInt(500)
                    .putInt(octets.length)
                    .putInt(octets.length)
                    .put(octets);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    static int length(String hex) {
        return Octets.parse(hex).length();
    }

    static String padded(String hex) {
        return hex + " 00".repeat(-length(hex) & 3) + " ";
    }

    /** An SCTP packet between two ports 2905. */
    static String sctp(String... chunks) {
        return "0b59 0b59 00000001 00000000 " + String.join(" ", chunks);
    }

    static String chunk(int flags, int number, int payloadProtocol, String payload) {
        return padded(String.format(
                "00 %02x %04x %08x 0001 0000 %08x %s", flags, 16 + length(payload), number, payloadProtocol, payload));
    }

    static String adapted(String classAndType, String tag, String value) {
        String parameter = padded(String.format("%s %04x %s", tag, 4 + length(value), value));
        return String.format("0100 %s %08x %s", classAndType, 8 + length(parameter), parameter);
    }

    /** RFC 4666 DATA with the same label as {@link #LABEL}. */
    static String m3ua(String message) {
        return adapted("0101", "0210", "00000001 00000002 05 02 00 01 " + message.substring(LABEL.length()));
    }

    static String ipv4(int protocol, String payload) {
        return String.format(
                "4500 %04x 0000 4000 40 %02x 0000 0a000001 0a000002 %s", 20 + length(payload), protocol, payload);
    }

    static String ipv6(int next, String payload) {
        return String.format("60000000 %04x %02x 40 %s %s", length(payload), next, "00".repeat(32), payload);
    }
}
