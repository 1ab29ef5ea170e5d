package org.rung.sim.internal.qsig;

import java.util.List;
import org.rung.sim.Fault;

/** The defects that only a PINX can be given. */
final class PinxFaults {
    static final Fault NO_NAME = new Fault("no-calling-name", "neither sends nor shows the name of a caller");
    static final Fault REROUTE_DROPS_SUBADDRESSES =
            new Fault("reroute-drops-subaddresses", "reroutes a call without its subaddresses");
    static final Fault REROUTE_DROPS_OFFER =
            new Fault("reroute-drops-call-offer", "reroutes a call without its call offer request");
    static final Fault REROUTE_DROPS_OVERRIDE =
            new Fault("reroute-drops-override", "reroutes a call without its do not disturb override");
    static final Fault REROUTE_DROPS_INTRUSION =
            new Fault("reroute-drops-intrusion", "reroutes a call without its intrusion request");
    static final Fault REROUTE_DROPS_RETENTION =
            new Fault("reroute-drops-retention", "reroutes a call without its path retention");
    static final Fault DETECT_DROPS_COMPATIBILITY =
            new Fault("detect-drops-compatibility", "embeds no low or high layer compatibility in its operations");
    static final Fault DETECT_WRONG_CAUSE =
            new Fault("detect-wrong-cause", "clears with cause 31 whatever error the enquiry met");
    static final Fault DETECT_IGNORES_FORWARDING =
            new Fault("detect-ignores-forwarding", "clears a call that is to be forwarded");
    static final Fault DETECT_NEVER_REROUTES =
            new Fault("detect-never-reroutes", "does not reroute a call whose diversion failed");
    static final Fault SHORT_TIMERS = new Fault("short-ctmi-timers", "lets T1 and T2 expire after 10 s");
    static final Fault HOME_WRONG_LOCATION =
            new Fault("home-wrong-location", "gives the user's own number as the Visitor PINX");
    static final Fault HOME_ONE_ERROR = new Fault("home-one-error", "answers every failed enquiry with notAvailable");
    static final Fault HOME_IGNORES_FORWARDING =
            new Fault("home-ignores-forwarding", "takes a forwarded user for one of unknown location");
    static final Fault VISITOR_IGNORES_ACCESS =
            new Fault("visitor-ignores-accessibility", "alerts a user who is not accessible");

    static final List<Fault> ALL = List.of(
            NO_NAME,
            REROUTE_DROPS_SUBADDRESSES,
            REROUTE_DROPS_OFFER,
            REROUTE_DROPS_OVERRIDE,
            REROUTE_DROPS_INTRUSION,
            REROUTE_DROPS_RETENTION,
            DETECT_DROPS_COMPATIBILITY,
            DETECT_WRONG_CAUSE,
            DETECT_IGNORES_FORWARDING,
            DETECT_NEVER_REROUTES,
            SHORT_TIMERS,
            HOME_WRONG_LOCATION,
            HOME_ONE_ERROR,
            HOME_IGNORES_FORWARDING,
            VISITOR_IGNORES_ACCESS);

    private PinxFaults() {}
}
