package org.rung.sim.internal.isup;

import org.rung.sim.internal.mtp.NamedFault;

/** What can be made wrong in the exchange. */
enum Defect implements NamedFault {
    WRONG_CAUSE("a user's clearing is signalled with cause 31 instead of 16"),
    NO_RLC("a REL gets no RLC"),
    CIRCUIT_NOT_FREED("a circuit stays seized after its call is released"),
    HOP_COUNTER_NOT_DECREASED("the hop counter leaves the network with its initial value"),
    COLLECT_CALL_REQUEST_MISSING("the IAM of a collect call does not say so"),
    GEODETIC_LOCATION_MISSING("the caller's geodetic location is left out"),
    NO_PRE_RELEASE("pre-release information is not sent"),
    APPLICATION_TRANSPORT_DROPPED("application transport parameters are left out"),
    COMPLETION_NOT_OFFERED("CCBS and CCNR are never said to be possible"),
    CCSS_MISSING("a CCBS or CCNR call is sent as an ordinary one"),
    PORTING_IGNORED("a ported number is routed as if it were not"),
    UNALLOCATED_CIRCUIT_ANSWERED("a message on an unknown circuit draws a REL"),
    RESET_KEEPS_BLOCKING("a reset does not lift the other end's blocking"),
    BLOCKING_IGNORED("circuits that the other end has blocked are still chosen"),
    OWN_BLOCKING_IGNORED("calls are accepted on circuits that the exchange has blocked"),
    INVALID_RANGE_ACCEPTED("group messages are acknowledged whatever their range"),
    DIGITS_LOST("digits dialled after the IAM are not sent"),
    SUSPEND_NOT_SIGNALLED("a suspension sends no SUS"),
    CAUSE_NOT_PASSED_ON("the user is not told why a call failed"),
    TIMERS_TOO_SHORT("supervision timers run for a quarter of their time"),
    GIVES_UP_REPEATING("an unacknowledged message is repeated only once before the alert"),
    NO_MAINTENANCE_ALERT("maintenance is never alerted"),
    NO_REPEAT_ATTEMPT("a call that loses its circuit is not tried on another"),
    DUAL_SEIZURE_REVERSED("the wrong end wins a dual seizure"),
    SEGMENTS_IGNORED("no SGM is sent or awaited"),
    STRAY_SEGMENT_RELEASES("an SGM that was not announced ends the call"),
    WRONG_MEDIUM("every call asks for speech"),
    MULTIRATE_UNCHECKED("a multirate call is taken to need only its first circuit"),
    CONGESTION_IGNORED("congestion levels are neither sent nor heeded"),
    NO_ECHO_CONTROL("echo control devices are never indicated"),
    ACCESS_TRANSPORT_DROPPED("subaddresses and compatibility information are left out"),
    RESTRICTION_IGNORED("numbers are presented although their owners restrict them"),
    CONNECTED_NUMBER_MISSING("the connected number is neither asked for nor given"),
    GROUP_CHECK_SKIPPED("closed user groups are neither signalled nor checked"),
    NO_IDENTIFICATION_REQUEST("a missing calling number is not asked for"),
    WRONG_DIVERSION_REASON("every diversion has the reason unknown"),
    NO_NOTIFICATIONS("generic notifications are left out"),
    USER_DATA_DROPPED("user-to-user information is not passed on"),
    USER_SIGNALLING_ALWAYS_ACCEPTED("a request for user-to-user signalling is never refused");

    private final String description;

    Defect(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
