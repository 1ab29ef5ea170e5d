package org.rung.link;

import java.util.List;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

/** The layers that lie between a protocol's messages and a transport. */
public interface Stack {
    /** The names of the protocols that it carries. */
    List<String> protocols();

    /** What a link of a bed may set for these layers, beside the settings of its transport. */
    List<Setting> settings();

    /** Whether a message can be the first on a connection of this kind, as far as the message itself shows. */
    default boolean starts(Message message, String kind) {
        return true;
    }

    /**
     * Makes the tester's end of one interface, not yet open. Several lines form a link set.
     *
     * @throws org.rung.core.InputException if the settings are unusable
     */
    Port port(Protocol protocol, List<Line> lines, Scheduler scheduler);
}
