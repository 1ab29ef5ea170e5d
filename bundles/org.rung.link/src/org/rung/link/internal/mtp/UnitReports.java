package org.rung.link.internal.mtp;

import org.rung.core.Octets;
import org.rung.link.Port;
import org.rung.protocol.Direction;
import org.rung.trace.Frame;

/** Reports the signal units of one direction: each new one as a message, and its repetitions as a count. */
final class UnitReports {
    private final Port.Listener listener;
    private final String link;
    private final Direction direction;
    private Octets latest;
    /** Zero while the latest unit belongs to no trial. */
    private long count;

    private long reportedCount;

    UnitReports(Port.Listener listener, String link, Direction direction) {
        this.listener = listener;
        this.link = link;
        this.direction = direction;
    }

    /** Counts the frame if it is the latest unit again. */
    boolean countIfRepeated(Octets frame) {
        if (!frame.equals(latest)) {
            return false;
        }
        // Reports at each doubling keep a live ladder moving, and an hour of fill down to some twenty events.
        if (count > 0 && ++count >= 2 * reportedCount) {
            reportCount();
        }
        return true;
    }

    /** Starts the count of a new unit, and puts it into the capture. */
    void begin(Octets frame) {
        reportCount();
        latest = frame;
        count = 1;
        reportedCount = 1;
        listener.frame(link, new Frame(Frame.Layer.MTP2, direction, frame));
    }

    /** The next unit is new, even if it is like the latest. */
    void forget() {
        endCount();
        latest = null;
    }

    void endCount() {
        reportCount();
        count = 0;
    }

    private void reportCount() {
        if (count > reportedCount) {
            reportedCount = count;
            listener.repeated(direction, count);
        }
    }
}
