package org.rung.sim.internal.isup;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The state of one circuit. */
final class Circuit {
    /** In the order of the codes of the group supervision type. */
    enum Blocking {
        MAINTENANCE,
        HARDWARE
    }

    final int number;
    final Set<Blocking> localBlocking = EnumSet.noneOf(Blocking.class);
    final Set<Blocking> remoteBlocking = EnumSet.noneOf(Blocking.class);
    Optional<Call> call = Optional.empty();

    /** Whether a REL of this end awaits its RLC. */
    boolean releasing;
    /** Whether a reset of this end awaits its acknowledgement. */
    boolean resetting;

    Circuit(int number) {
        this.number = number;
    }

    boolean isIdle() {
        return call.isEmpty() && !releasing && !resetting;
    }
}
