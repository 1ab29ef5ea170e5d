package org.rung.engine;

/** Supplies the benches of a run. The engine opens and closes their ports and upper testers. */
@FunctionalInterface
public interface Benches {
    /** A new bench whose clock, if it is virtual, starts at {@code now}. */
    Bench create(long now);

    /** Whether each trial gets a bench of its own, as on the simulator; otherwise a bench is kept while its links are up. */
    default boolean freshForEachTrial() {
        return true;
    }
}
