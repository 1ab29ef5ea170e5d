package org.rung.link.internal.isdn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;

/** The messages of a data link that the peer has not yet acknowledged, with V(S) and V(A). */
final class SendWindow {
    static final int MODULUS = 128;

    /** A message and its N(S). */
    record Numbered(int number, Octets message) {}

    private final int size;
    private final List<Octets> messages = new ArrayList<>();
    private int oldest;
    private int transmitted;
    private int everTransmitted;

    SendWindow(int size) {
        this.size = size;
    }

    void add(Octets message) {
        messages.add(message);
    }

    int backlog() {
        return messages.size();
    }

    boolean awaitsAcknowledgement() {
        return everTransmitted > 0;
    }

    /** Takes the next message to transmit, if the window has room for one. */
    Optional<Numbered> next() {
        if (transmitted == Math.min(size, messages.size())) {
            return Optional.empty();
        }
        Numbered next = new Numbered((oldest + transmitted) % MODULUS, messages.get(transmitted));
        transmitted++;
        everTransmitted = Math.max(everTransmitted, transmitted);
        return Optional.of(next);
    }

    boolean accepts(int nr) {
        return Math.floorMod(nr - oldest, MODULUS) <= everTransmitted;
    }

    /** Whether an N(R) that it {@link #accepts} acknowledged anything new. */
    boolean acknowledge(int nr) {
        int count = Math.floorMod(nr - oldest, MODULUS);
        messages.subList(0, count).clear();
        oldest = nr;
        transmitted = Math.max(0, transmitted - count);
        everTransmitted -= count;
        return count > 0;
    }

    void retransmit() {
        transmitted = 0;
    }

    /** Numbers from 0 again. Messages that were never transmitted stay. */
    void restart() {
        messages.subList(0, everTransmitted).clear();
        oldest = 0;
        transmitted = 0;
        everTransmitted = 0;
    }

    void clear() {
        restart();
        messages.clear();
    }
}
