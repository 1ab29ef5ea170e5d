package org.rung.trace.internal.file;

import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Direction;

/**
 * One record of a capture file.
 *
 * @param whole false if the capture kept only the start of the packet
 */
public record Packet(
        long number,
        long time,
        Source source,
        Optional<Direction> direction,
        Octets octets,
        boolean whole,
        List<String> comments) {
    /** The interface that a packet was captured on. */
    public record Source(int index, String name, int linkType) {}
}
