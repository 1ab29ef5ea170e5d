package org.rung.trace;

import org.rung.core.Octets;
import org.rung.protocol.Direction;

/** What a capture records: the octets of the lowest layer that Rung sees, without check bits. */
public record Frame(Layer layer, Direction direction, Octets octets) {
    public enum Layer {
        /** A signal unit, from its BSN on. */
        MTP2,
        /** A message from its service information octet on. */
        MTP3,
        /** A LAPD frame from its address on, where the near end is the user side. */
        LAPD_USER,
        /** A LAPD frame from its address on, where the near end is the network side. */
        LAPD_NETWORK,
        /** An M3UA message from its common header on. */
        M3UA
    }
}
