package org.rung.sim.internal.isdn;

/** The cause values of Q.850 that the simulated exchanges give. */
public final class Causes {
    public static final long UNALLOCATED_NUMBER = 1;
    public static final long NO_ROUTE = 3;
    public static final long NORMAL_CLEARING = 16;
    public static final long USER_BUSY = 17;
    public static final long NO_USER_RESPONDING = 18;
    public static final long SUBSCRIBER_ABSENT = 20;
    public static final long INVALID_NUMBER_FORMAT = 28;
    public static final long FACILITY_REJECTED = 29;
    public static final long STATUS_ENQUIRY_RESPONSE = 30;
    public static final long NORMAL_UNSPECIFIED = 31;
    public static final long NO_CHANNEL = 34;
    public static final long NETWORK_OUT_OF_ORDER = 38;
    public static final long TEMPORARY_FAILURE = 41;
    public static final long CHANNEL_NOT_AVAILABLE = 44;
    public static final long INVALID_CALL_REFERENCE = 81;
    public static final long NO_SUCH_CHANNEL = 82;
    public static final long INCOMPATIBLE_DESTINATION = 88;
    public static final long ELEMENT_MISSING = 96;
    public static final long UNKNOWN_MESSAGE = 97;
    public static final long INVALID_CONTENTS = 100;
    public static final long WRONG_STATE = 101;
    public static final long TIMER_EXPIRY = 102;

    private Causes() {}
}
