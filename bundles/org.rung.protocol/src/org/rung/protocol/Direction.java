package org.rung.protocol;

/** Which way something crossed an interface, seen from the near end: the tester's, or on a monitored link the first party's. */
public enum Direction {
    SENT,
    RECEIVED;

    public Direction reversed() {
        return this == SENT ? RECEIVED : SENT;
    }
}
