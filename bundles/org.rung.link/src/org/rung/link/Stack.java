package org.rung.link;

import java.util.List;
import org.rung.protocol.Protocol;

/** The layers that lie between a protocol's messages and a transport. */
public interface Stack {
    /** The names of the protocols that it carries. */
    List<String> protocols();

    /** What a link of a bed may set for these layers, beside the settings of its transport. */
    List<Setting> settings();

    /**
     * Makes the tester's end of one interface, not yet open. Several lines form a link set.
     *
     * @throws org.rung.core.InputException if the settings are unusable
     */
    Port port(Protocol protocol, List<Line> lines, Scheduler scheduler);
}
