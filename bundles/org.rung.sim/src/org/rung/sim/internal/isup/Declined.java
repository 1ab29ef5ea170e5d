package org.rung.sim.internal.isup;

/** A request that the exchange cannot carry out as things stand. */
final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Declined(String reason) {
        super(reason);
    }

    static void unless(boolean possible, String reason) {
        if (!possible) {
            throw new Declined(reason);
        }
    }
}
