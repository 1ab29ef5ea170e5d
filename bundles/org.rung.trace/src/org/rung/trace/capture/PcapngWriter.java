package org.rung.trace.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.trace.Event;
import org.rung.trace.Frame;
import org.rung.trace.internal.RunNotes;
import org.rung.trace.internal.file.LinkTypes;
import org.rung.trace.internal.file.Pcapng;
import org.rung.trace.internal.file.PcapngBlock;

/**
 * Writes the frames among a purpose's events as pcapng, which Wireshark reads with its default options. Each link is an
 * interface. The bounds of each trial and the replies of the upper tester are comments on the nearest packet.
 */
public final class PcapngWriter implements Consumer<Event> {
    private static final int NANOSECONDS = 9;
    private static final int LAPD_HARDWARE = 8445;
    private static final int LAPD_PROTOCOL = 0x30;
    private static final int LINUX_OUTGOING = 4;
    private static final Octets EXPORTED_AS_M3UA = Octets.of(0, 12, 0, 4, 'm', '3', 'u', 'a', 0, 0, 0, 0);

    private record Interface(String link, int linkType) {}

    private final OutputStream out;
    private final long start;
    private final List<Interface> interfaces = new ArrayList<>();
    private final List<Event> notes = new ArrayList<>();

    /** The latest packet is held back, because the last notes of a purpose have no packet after them. */
    private PcapngBlock latest;

    private long latestTime;

    /** {@code start} is when the run began. Failures to write are thrown as {@link UncheckedIOException}. */
    public PcapngWriter(OutputStream out, Instant start) {
        this.out = out;
        this.start = Duration.between(Instant.EPOCH, start).toNanos();
        write(new PcapngBlock(Pcapng.SECTION)
                .word(Pcapng.BYTE_ORDER)
                .word(1 << Short.SIZE)
                .doubleWord(-1)
                .option(Pcapng.APPLICATION, "Rung"));
    }

    public static void write(Iterable<? extends Event> events, Instant start, OutputStream out) throws IOException {
        try {
            events.forEach(new PcapngWriter(out, start));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.FrameSeen seen) {
            packet(seen);
        } else if (RunNotes.isWorthNoting(event)) {
            notes.add(event);
        }
        if (event instanceof Event.PurposeFinished) {
            finish(start + event.time());
        }
    }

    private void packet(Event.FrameSeen seen) {
        if (latest != null) {
            write(latest);
        }
        Frame frame = seen.frame();
        int index = indexOf(new Interface(seen.link(), linkType(frame.layer())));
        boolean sent = frame.direction() == Direction.SENT;
        byte[] octets =
                header(frame.layer(), sent, index).concat(frame.octets()).toArray();
        latest = new PcapngBlock(Pcapng.ENHANCED_PACKET)
                .word(index)
                .doubleWord(start + seen.time())
                .word(octets.length)
                .word(octets.length)
                .octets(octets)
                .option(Pcapng.PACKET_FLAGS, Integer.BYTES)
                .word(sent ? Pcapng.OUTBOUND : Pcapng.INBOUND);
        latestTime = seen.time();
        attachNotes(false);
    }

    /** Records when capturing ended, which tells a silent peer from a capture that stops too soon. */
    private void finish(long time) {
        if (latest == null) {
            indexOf(new Interface("none", LinkTypes.MTP3));
        } else {
            attachNotes(true);
            write(latest);
            latest = null;
        }
        write(new PcapngBlock(Pcapng.STATISTICS)
                .word(0)
                .doubleWord(time)
                .option(Pcapng.END_TIME, Long.BYTES)
                .doubleWord(time));
    }

    private void attachNotes(boolean following) {
        for (Event event : notes) {
            RunNotes.write(new RunNotes.Note(event, following), latestTime)
                    .ifPresent(text -> latest.option(Pcapng.COMMENT, text));
        }
        notes.clear();
    }

    private int indexOf(Interface wanted) {
        if (!interfaces.contains(wanted)) {
            interfaces.add(wanted);
            write(new PcapngBlock(Pcapng.INTERFACE)
                    .word(wanted.linkType() << Short.SIZE)
                    .word(0)
                    .option(Pcapng.INTERFACE_NAME, wanted.link())
                    .option(Pcapng.TIME_RESOLUTION, 1)
                    .octets(new byte[] {NANOSECONDS}));
        }
        return interfaces.indexOf(wanted);
    }

    private static int linkType(Frame.Layer layer) {
        return switch (layer) {
            case MTP2 -> LinkTypes.MTP2_WITH_HEADER;
            case MTP3 -> LinkTypes.MTP3;
            case LAPD_USER, LAPD_NETWORK -> LinkTypes.LINUX_LAPD;
            case M3UA -> LinkTypes.EXPORTED_PDU;
        };
    }

    private static Octets header(Frame.Layer layer, boolean sent, int link) {
        return switch (layer) {
            case MTP2 -> Octets.of(sent ? 1 : 0, 0, link >> Byte.SIZE, link);
            case MTP3 -> Octets.EMPTY;
            case M3UA -> EXPORTED_AS_M3UA;
            case LAPD_USER, LAPD_NETWORK ->
                Octets.of(
                        0,
                        sent ? LINUX_OUTGOING : 0,
                        LAPD_HARDWARE >> Byte.SIZE,
                        LAPD_HARDWARE,
                        0,
                        1,
                        layer == Frame.Layer.LAPD_NETWORK ? 1 : 0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        LAPD_PROTOCOL);
        };
    }

    private void write(PcapngBlock block) {
        try {
            block.writeTo(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
