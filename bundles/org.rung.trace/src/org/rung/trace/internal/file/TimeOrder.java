package org.rung.trace.internal.file;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Passes on the packets of a file. Capture programs write several interfaces in batches, so from the second interface
 * on, packets are put back in the order of their times, as far as a bounded buffer allows.
 */
public final class TimeOrder {
    /** 2106, the end of the pcap format's clock; any sum or difference of such times fits a long. */
    static final long LATEST = (1L << Integer.SIZE) * 1_000_000_000L;

    private static final int MOST_OCTETS = 8 << 20;
    private static final int OVERHEAD = 160;

    private final Consumer<Packet> next;
    private final Queue<Packet> held =
            new PriorityQueue<>(Comparator.comparingLong(Packet::time).thenComparingLong(Packet::number));
    private long heldOctets;
    private boolean sorting;
    private long count;
    private long end;

    public TimeOrder(Consumer<Packet> next) {
        this.next = next;
    }

    void sortFromNowOn() {
        sorting = true;
    }

    void add(Packet packet) {
        count++;
        lasted(packet.time());
        held.add(packet);
        heldOctets += size(packet);
        release(sorting ? MOST_OCTETS : 0);
    }

    /** Capturing went on at least until this time. */
    void lasted(long time) {
        end = Math.max(end, time);
    }

    public void flush() {
        release(0);
    }

    public long count() {
        return count;
    }

    public long end() {
        return end;
    }

    private void release(long keptOctets) {
        while (heldOctets > keptOctets) {
            Packet earliest = held.remove();
            heldOctets -= size(earliest);
            next.accept(earliest);
        }
    }

    private static long size(Packet packet) {
        long size = OVERHEAD + packet.octets().length();
        for (String comment : packet.comments()) {
            size += OVERHEAD + comment.length();
        }
        return size;
    }
}
