package org.rung.sim.internal.isup;

import java.time.Duration;

/** The exchange's timers. Those of Q.764 lie inside the ranges that it gives. */
enum Timeout {
    /** T1, T12, T14, T16, T18, T20 and T22: until an unacknowledged message is repeated. */
    REPETITION(58_000),
    /** T5, T13, T15, T17, T19, T21 and T23: until maintenance is alerted. It ends too soon after a repetition to pass for one. */
    ESCALATION(302_000),
    T2(180_000),
    T6(20_000),
    T7(25_000),
    T9(150_000),
    T34(3_000),
    T35(17_000),
    T39(6_000),
    /** How long a call rings before it is forwarded or given up, where the subscriber's data say so. */
    NO_REPLY(5_000),
    USER_SIGNALLING_REQUEST(10_000),
    CONGESTION(10_000),
    /** How long a terminal takes to react by itself. */
    TERMINAL(200);

    private final Duration duration;

    Timeout(long milliseconds) {
        duration = Duration.ofMillis(milliseconds);
    }

    Duration duration() {
        return duration;
    }
}
