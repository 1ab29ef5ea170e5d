package org.rung.trace.internal.layers;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.trace.capture.Captured;
import org.rung.trace.internal.Recent;

/** Reads the signal units of one link. */
final class Mtp2Reader {
    private static final int HEADER = 3;
    private static final int LONG_UNIT = 63;
    private static final int SHORTEST_MESSAGE = 3;
    private static final int LAST_ALIGNMENT_STATUS = 3;
    private static final int MOST_SENDERS = 16;
    private static final String NUMBERS = "the MTP2 sequence numbers";

    private enum Trailer {
        UNKNOWN,
        NONE,
        /** Two octets that hold no check, as software links send them. */
        FILLER,
        CHECKED
    }

    private final Findings findings;
    private final Recent<Integer, SequenceWindow> senders = new Recent<>(MOST_SENDERS, SequenceWindow::ofLink);
    private Trailer trailer = Trailer.UNKNOWN;

    Mtp2Reader(Findings findings) {
        this.findings = findings;
    }

    void read(Octets frame) {
        int indicated = frame.length() < HEADER ? 0 : frame.get(2) & LONG_UNIT;
        if (trailer == Trailer.UNKNOWN) {
            trailer = trailerOf(frame, indicated);
        }
        if (trailer == Trailer.CHECKED && !CheckOctets.areRight(frame)) {
            // The receiver discards it too. If only the tap got it wrong, the next number in that direction shows it.
            if (findings.direction().isEmpty()) {
                findings.loss("a signal unit has wrong check octets");
            }
            return;
        }
        boolean trailed =
                (trailer == Trailer.CHECKED || trailer == Trailer.FILLER) && frame.length() > CheckOctets.LENGTH;
        Octets unit = trailed ? CheckOctets.removed(frame) : frame;
        boolean sent = findings.direction().equals(Optional.of(Direction.SENT));
        findings.signal(Captured.Layer.MTP2, sent ? "near" : "far", sent ? "far" : "near", unit);
        if (unit.length() < HEADER || indicated != Math.min(unit.length() - HEADER, LONG_UNIT)) {
            findings.loss("the length indicator of a signal unit does not fit its length");
        } else if (indicated >= SHORTEST_MESSAGE) {
            message(unit.get(1) & 0x7f, unit.from(HEADER));
        } else if (indicated == 0) {
            findings.direction().ifPresent(way -> findings.admit(window(way).announce(unit.get(1) & 0x7f), NUMBERS));
        } else if ((unit.get(HEADER) & 7) <= LAST_ALIGNMENT_STATUS) {
            senders.dropIf(sender -> true);
        }
    }

    private static Trailer trailerOf(Octets frame, int indicated) {
        int surplus = frame.length() - HEADER - indicated;
        if (indicated < LONG_UNIT && surplus == 0) {
            return Trailer.NONE;
        }
        if (surplus >= CheckOctets.LENGTH && CheckOctets.areRight(frame)) {
            return Trailer.CHECKED;
        }
        return indicated < LONG_UNIT && surplus == CheckOctets.LENGTH ? Trailer.FILLER : Trailer.UNKNOWN;
    }

    private SequenceWindow window(Direction way) {
        return senders.get(-1 - way.ordinal());
    }

    /** Without a direction only the point code tells the senders apart, and numbers may skip for good reasons. */
    private void message(int number, Octets message) {
        boolean directed = findings.direction().isPresent();
        SequenceWindow window = directed
                ? window(findings.direction().orElseThrow())
                : senders.get(message.length() < Findings.ROUTING_LABEL_END ? 0 : Findings.origin(message));
        SequenceWindow.Arrival arrival = window.arrive(number, message, findings.time());
        if (!directed && arrival == SequenceWindow.Arrival.AFTER_GAP || findings.admit(arrival, NUMBERS)) {
            findings.mtp3(message);
        }
    }
}
