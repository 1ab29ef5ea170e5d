package org.rung.link;

import java.util.Set;
import org.rung.core.Octets;

/** Carries frames over one link. Every method, the listener's too, is called on the scheduler's thread. */
public interface Transport extends AutoCloseable {
    enum Capability {
        /** Frames are signal units or LAPD frames, without flags and check bits; Rung runs level 2. */
        LEVEL_2,
        /** Frames are MTP3 messages from the service information octet on; the transport does all below. */
        MTP3_USER,
        /** {@link #sendCorrupted} works. */
        BAD_CHECK_BITS,
        /** The line needs a steady stream of signal units, and nothing below Rung repeats the last one. */
        NEEDS_FILL
    }

    interface Listener {
        void received(Octets frame);

        /** A frame with wrong check bits, or an aborted one. */
        default void receivedCorrupted() {}

        /** An alarm or another line event that the user should see. */
        default void notice(String text) {}

        /** The transport has ended for good. */
        void failed(String reason);
    }

    Set<Capability> capabilities();

    /** @throws LinkException if the link cannot be opened */
    void open(Listener listener);

    void send(Octets frame);

    default void sendCorrupted(Octets frame) {
        throw new LinkException("this transport cannot send wrong check bits");
    }

    @Override
    void close();
}
