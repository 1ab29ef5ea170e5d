package org.rung.trace.internal.layers;

import java.time.Duration;
import org.rung.core.Octets;

/**
 * The latest numbered units of one direction. A unit is a retransmission only if both its number and its octets have
 * been seen lately, so that odd numbering never hides a message.
 */
final class SequenceWindow {
    enum Arrival {
        NEW,
        AFTER_GAP,
        AGAIN
    }

    private record Seen(int number, int digest, long time) {}

    private static final int LINK_MODULUS = 128;
    private static final int SCTP_MEMORY = 2048;

    private final int mask;
    private final long memoryNanos;
    private final Seen[] seen;
    private boolean started;
    private int latest;

    private SequenceWindow(int mask, int size, Duration memory) {
        this.mask = mask;
        this.memoryNanos = memory.toNanos();
        this.seen = new Seen[size];
    }

    /** Seven-bit numbers come round again soon, but a link that has retransmitted for this long has failed. */
    static SequenceWindow ofLink() {
        return new SequenceWindow(LINK_MODULUS - 1, LINK_MODULUS, Duration.ofSeconds(10));
    }

    static SequenceWindow ofSctp() {
        return new SequenceWindow(-1, SCTP_MEMORY, Duration.ofHours(1));
    }

    Arrival arrive(int number, Octets octets, long time) {
        int slot = number & seen.length - 1;
        Seen before = seen[slot];
        Seen now = new Seen(number, octets.hashCode(), time);
        boolean next = !started || (number - latest & mask) == 1;
        if (!next
                && before != null
                && before.number() == number
                && before.digest() == now.digest()
                && time - before.time() <= memoryNanos) {
            return Arrival.AGAIN;
        }
        seen[slot] = now;
        boolean ahead = Integer.compareUnsigned(number - latest & mask, mask >>> 1) <= 0;
        Arrival arrival = next || number == latest ? Arrival.NEW : Arrival.AFTER_GAP;
        if (next || ahead) {
            latest = number;
        }
        started = true;
        return arrival;
    }

    /** Takes the sender's word for its latest number, as fill gives it. */
    Arrival announce(int number) {
        boolean skipped = started && number != latest;
        latest = number;
        started = true;
        return skipped ? Arrival.AFTER_GAP : Arrival.NEW;
    }
}
