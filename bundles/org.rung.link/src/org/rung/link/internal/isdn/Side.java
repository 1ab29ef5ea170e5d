package org.rung.link.internal.isdn;

import java.util.Locale;

/** The two ends of a D-channel. They differ in the command/response bit, so they must not be the same. */
public enum Side {
    USER,
    NETWORK;

    public Side opposite() {
        return this == USER ? NETWORK : USER;
    }

    /** As a bed writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
