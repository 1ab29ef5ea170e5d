package org.rung.trace.internal.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.trace.capture.Captured;
import org.rung.trace.internal.RunNotes;
import org.rung.trace.internal.file.Packet;

/** Hands on what the layers find in the packet that is being unwrapped. */
public final class Findings {
    static final int ROUTING_LABEL_END = 5;

    private static final int POINT_CODE_BITS = 14;
    private static final int POINT_CODE = (1 << POINT_CODE_BITS) - 1;

    private final Consumer<Captured> found;
    private final List<Captured> following = new ArrayList<>();
    private long packet;
    private long time;
    private String link = "";
    private Optional<Direction> direction = Optional.empty();
    private long retransmissions;
    private long losses;

    public Findings(Consumer<Captured> found) {
        this.found = found;
    }

    public long retransmissions() {
        return retransmissions;
    }

    public long losses() {
        return losses;
    }

    void begin(Packet next) {
        packet = next.number();
        time = next.time();
        link = next.source().name();
        direction = next.direction();
        for (String text : next.comments()) {
            RunNotes.read(text, time)
                    .ifPresentOrElse(
                            note -> {
                                Captured noted = new Captured.Noted(packet, note.event());
                                if (note.follows()) {
                                    following.add(noted);
                                } else {
                                    found.accept(noted);
                                }
                            },
                            () -> found.accept(new Captured.Comment(packet, time, text)));
        }
    }

    void end() {
        following.forEach(found);
        following.clear();
    }

    /** A header inside the packet says which way it went. */
    void sent(boolean sent) {
        direction = Optional.of(sent ? Direction.SENT : Direction.RECEIVED);
    }

    Optional<Direction> direction() {
        return direction;
    }

    long time() {
        return time;
    }

    void signal(Captured.Layer layer, String from, String to, Octets octets) {
        found.accept(new Captured.Signal(packet, time, link, direction, layer, from, to, octets));
    }

    /** A message from its service information octet on. */
    void mtp3(Octets message) {
        if (message.length() < ROUTING_LABEL_END) {
            loss("an MTP3 message is too short for its routing label");
            return;
        }
        signal(
                Captured.Layer.MTP3,
                Integer.toString(origin(message)),
                Integer.toString(label(message) & POINT_CODE),
                message);
    }

    /** A message whose point codes, which may be wider than those of a routing label, came apart from it. */
    void mtp3(int serviceInformation, int origin, int destination, int linkSelection, Octets userPart) {
        int label = destination & POINT_CODE
                | (origin & POINT_CODE) << POINT_CODE_BITS
                | linkSelection << 2 * POINT_CODE_BITS;
        signal(
                Captured.Layer.MTP3,
                Integer.toUnsignedString(origin),
                Integer.toUnsignedString(destination),
                Octets.of(serviceInformation, label, label >> 8, label >> 16, label >> 24)
                        .concat(userPart));
    }

    static int origin(Octets message) {
        return label(message) >> POINT_CODE_BITS & POINT_CODE;
    }

    private static int label(Octets message) {
        return Integer.reverseBytes(Numbers.word(message, 1));
    }

    /** Counts a retransmission or reports a gap; true if the unit is to be read. */
    boolean admit(SequenceWindow.Arrival arrival, String numbers) {
        if (arrival == SequenceWindow.Arrival.AFTER_GAP) {
            loss(numbers + " skip, so the capture lacks a message");
        } else if (arrival == SequenceWindow.Arrival.AGAIN) {
            retransmissions++;
        }
        return arrival != SequenceWindow.Arrival.AGAIN;
    }

    void loss(String problem) {
        losses++;
        found.accept(new Captured.Loss(packet, time, problem));
    }
}
