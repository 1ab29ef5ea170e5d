package org.rung.trace.capture;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.trace.Event;

/** Something found in a capture. Packets count from 1, as in Wireshark; times are nanoseconds since 1970. */
public sealed interface Captured {
    long packet();

    long time();

    enum Layer {
        /** A signal unit from its BSN on, without check octets. Retransmissions and fill are included. */
        MTP2,
        /** A message from its service information octet on, whatever carried it. Each is given once. */
        MTP3,
        /** The information of a LAPD frame for call control. Each is given once. */
        Q931
    }

    /**
     * @param direction as seen by whoever made the capture, if it says so
     * @param from a point code, or the side of a link
     */
    record Signal(
            long packet,
            long time,
            String link,
            Optional<Direction> direction,
            Layer layer,
            String from,
            String to,
            Octets octets)
            implements Captured {}

    /** A place where signalling is missing or cannot be read, so that a message may have gone unseen. */
    record Loss(long packet, long time, String problem) implements Captured {}

    /** What Rung noted in a capture of its own run: the bounds of a purpose, a trial or its judging, or a reply. */
    record Noted(long packet, Event event) implements Captured {
        @Override
        public long time() {
            return event.time();
        }
    }

    /** Any other comment, on the packet that follows. */
    record Comment(long packet, long time, String text) implements Captured {}
}
