package org.rung.link.internal.isup;

import java.util.List;
import java.util.SortedSet;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;

/** Follows the messages on the circuits, to know what must be undone after a trial. */
public interface Ledger {
    /** A message on an allotted circuit, in either direction; it may be {@link Message#MALFORMED}. */
    void note(Direction direction, int circuit, Message message);

    /** What to send now: answers that are owed, releases and unblocking. Each is noted once it is sent. */
    List<Message> dues();

    /** What to send when the peer has not answered. */
    List<Message> lastResort();

    /** The circuits on which something is due or awaited. */
    SortedSet<Integer> unsettled();

    /** Gives up on all that is due or awaited. */
    void forget();

    /** Only the peer can lift its own blocking, so that outlasts tidying. */
    boolean isBlockedByPeer(int circuit);
}
