package org.rung.link;

import java.util.Optional;
import java.util.Set;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/**
 * The tester's end of one interface. It runs the layers below the protocol under test, and answers nothing of that
 * protocol by itself except while tidying. Every method is called on the scheduler's thread.
 */
public interface Port extends AutoCloseable {
    /** {@link #transferred} and {@link #down} are never called from inside {@link Port#send}. */
    interface Listener {
        /** A message from the peer, or one that the port sent by itself. */
        void transferred(Transfer transfer);

        /** The latest message in this direction has now crossed {@code count} times in a row. */
        void repeated(Direction direction, long count);

        void frame(String link, Frame frame);

        /** A change of link state or an alarm that the user should see. */
        void notice(String text);

        /** The interface is lost, or could not be brought up; the reason says what was seen. */
        void down(String reason);
    }

    /** Why this port's transport cannot carry the protocol, if it cannot. Its purposes are then not run. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /**
     * Starts bringing the interface up. In bounded time it is either {@link #isUp} or reported down.
     *
     * @throws LinkException if a transport cannot be opened
     */
    void open(Listener listener);

    /** Whether messages can be sent. */
    boolean isUp();

    /** A free connection of a kind that the protocol names, for the tester to send on first. */
    Optional<Connection> allocate(String kind, Set<Connection> taken);

    /** Whether the first message seen on a connection, which Rung did not allocate, makes it one of this kind. */
    boolean fits(Transfer first, String kind);

    /** The connection that a suite names by its number, such as the circuit after another. */
    default Optional<Connection> numbered(long number) {
        return Optional.empty();
    }

    /** Adds the header, and those unsaid fields whose value depends on the connection or on the bed. */
    Message address(Connection connection, String kind, Message message);

    /**
     * Encodes and sends a message as it is.
     *
     * @throws LinkException if the interface is down, or the bed does not allot the connection
     */
    Transfer send(Connection connection, Message message);

    /** Whether {@link #perform} does this action of a party that the tester plays, such as breaking a path. */
    default boolean performs(String action) {
        return false;
    }

    /** @throws LinkException if the transport cannot do it */
    default void perform(Request request) {
        throw new LinkException("the tester cannot " + request.text());
    }

    /**
     * Undoes what a trial has left behind: releases calls, lifts blocking. Calls {@code done} in bounded time, and at
     * once if there is nothing to do.
     */
    void tidy(Runnable done);

    @Override
    void close();
}
