package org.rung.link.internal.linux;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.link.LinkException;

/** The interface of the DAHDI driver: its requests, and what their structures hold. */
final class Dahdi {
    static final long SPECIFY = 0x4004da26L;
    static final long SET_BUFFERS = 0x4018da1bL;
    static final long GET_EVENT = 0x8004da08L;
    static final long RAW_HDLC = 0x4004da24L;
    static final long CHECKED_HDLC = 0x4004da25L;

    static final int ALARM_EVENT = 4;
    static final int NO_ALARM_EVENT = 5;
    static final int ABORT_EVENT = 6;
    static final int OVERRUN_EVENT = 7;
    static final int BAD_CHECK_BITS_EVENT = 8;
    static final int REMOVED_EVENT = 20;

    /** Becomes the channel that it is told to be. */
    static final Path CHANNEL = Path.of("/dev/dahdi/channel");

    /** Tells of any channel or span without taking it. */
    static final Path CONTROL = Path.of("/dev/dahdi/ctl");

    private static final long GET_PARAMETERS = 0xc088da05L;
    private static final long SPAN_STATUS = 0xc13ada0aL;

    /** In the order of their bits. */
    private static final List<String> ALARMS =
            List.of("recovering", "loopback", "yellow alarm", "red alarm", "blue alarm", "not running");

    /** What a channel is set up for, by its keyword in {@code system.conf}. */
    enum Signalling {
        UNUSED(0),
        CLEAR(0x80),
        RAWHDLC(0x180),
        DCHAN(0x380),
        HARDHDLC(0x80080),
        MTP2(0x100380),
        OTHER(-1);

        private final int code;

        Signalling(int code) {
            this.code = code;
        }

        static Signalling of(int code) {
            return Stream.of(values())
                    .filter(each -> each.code == code)
                    .findFirst()
                    .orElse(OTHER);
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Channel(int span, Signalling signalling) {}

    record SpanStatus(String name, String description, List<String> alarms) {}

    private Dahdi() {}

    static Descriptor open(Path device, boolean writable) {
        if (Files.notExists(device)) {
            throw new LinkException("no DAHDI driver is loaded: there is no " + device);
        }
        try {
            return Descriptor.ofFile(device, writable);
        } catch (Refusal refusal) {
            throw new LinkException(
                    refusal.errno() == Refusal.NO_ACCESS
                            ? "no permission to use " + device + "; join the group that owns it"
                            : "cannot open " + device + ": " + refusal.getMessage());
        }
    }

    /** A descriptor that is a particular channel tells of that one, whatever the number. */
    static Channel channel(Descriptor device, int number) throws Refusal {
        ByteBuffer parameters = device.control(GET_PARAMETERS, number);
        return new Channel(parameters.getInt(4), Signalling.of(parameters.getInt(12)));
    }

    static SpanStatus span(Descriptor device, int number) throws Refusal {
        ByteBuffer status = device.control(SPAN_STATUS, number);
        int bits = status.getInt(64);
        return new SpanStatus(
                text(status, 4, 20),
                text(status, 24, 40),
                IntStream.range(0, ALARMS.size())
                        .filter(bit -> (bits >> bit & 1) != 0)
                        .mapToObj(ALARMS::get)
                        .toList());
    }

    private static String text(ByteBuffer structure, int offset, int size) {
        return new String(structure.array(), offset, size, StandardCharsets.US_ASCII).split("\0", 2)[0];
    }
}
