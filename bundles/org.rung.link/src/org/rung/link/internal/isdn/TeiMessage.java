package org.rung.link.internal.isdn;

import java.util.Optional;
import org.rung.core.Octets;

/**
 * A message of TEI management.
 *
 * @param reference Ri, by which a terminal knows the answer to its own request
 * @param tei the first action indicator
 */
record TeiMessage(Kind kind, int reference, int tei) {
    private static final int ENTITY = 0x0f;
    private static final int LENGTH = 5;

    /** In the order of their codes, from 1. */
    enum Kind {
        REQUEST,
        ASSIGNED,
        DENIED,
        CHECK_REQUEST,
        CHECK_RESPONSE,
        REMOVE,
        VERIFY
    }

    static Optional<TeiMessage> in(LapdFrame frame) {
        Octets octets = frame.information();
        if (frame.sapi() != LapdFrame.MANAGEMENT
                || frame.type() != LapdFrame.Type.UI
                || octets.length() < LENGTH
                || octets.get(0) != ENTITY
                || octets.get(3) < 1
                || octets.get(3) > Kind.values().length) {
            return Optional.empty();
        }
        return Optional.of(new TeiMessage(
                Kind.values()[octets.get(3) - 1], octets.get(1) << 8 | octets.get(2), octets.get(4) >> 1));
    }

    LapdFrame frame() {
        return LapdFrame.unacknowledged(
                LapdFrame.MANAGEMENT,
                LapdFrame.BROADCAST,
                Octets.of(ENTITY, reference >> 8, reference, kind.ordinal() + 1, tei << 1 | 1));
    }
}
