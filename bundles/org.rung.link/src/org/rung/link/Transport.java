package org.rung.link;

import java.util.Set;
import org.rung.core.Octets;

/** Carries frames over one link. Every method, the listener's too, is called on the scheduler's thread, and must not block. */
public interface Transport extends AutoCloseable {
    enum Capability {
        /** Frames are signal units or LAPD frames, without flags and check bits; Rung runs level 2. */
        LEVEL_2,
        /** Frames are MTP3 messages from the service information octet on; the transport does all below. */
        MTP3_USER,
        /** {@link #sendCorrupted} works. */
        BAD_CHECK_BITS,
        /** A unit that the peer repeats is passed on only once, so level 2 itself cannot be tested. */
        HIDES_FILL
    }

    /** Is never called from inside a method of the transport. */
    interface Listener {
        void received(Octets frame);

        /** A frame with wrong check bits, or an aborted one. */
        default void receivedCorrupted() {}

        /** A line event that the user should see. */
        default void notice(String text) {}

        /** Messages can be sent from now on. Only a transport for an {@link Capability#MTP3_USER} must say so. */
        default void ready() {}

        /** Frames are being lost, as during an alarm, but the transport goes on and may recover. */
        default void interrupted(String reason) {
            failed(reason);
        }

        /** The transport has ended for good. */
        void failed(String reason);
    }

    /** Known from the settings alone, before the transport is open. */
    Set<Capability> capabilities();

    /** @throws LinkException if the link cannot be opened */
    void open(Listener listener);

    void send(Octets frame);

    default void sendCorrupted(Octets frame) {
        throw LinkException.beyondTransport("this transport cannot send wrong check bits");
    }

    /**
     * Gives the fill of a signalling link. A line that must never be idle sends it again and again, until it is given
     * another frame in any way. An empty unit ends the fill.
     */
    default void repeat(Octets unit, boolean corrupted) {}

    /** May be called twice, and on a transport that was never opened. */
    @Override
    void close();
}
