package org.rung.sim.internal.iup;

import org.rung.sim.internal.mtp.NamedFault;

enum IupFault implements NamedFault {
    NO_BLA("a BLO gets no BLA"),
    BLOCKING_IGNORED("circuits that the other end has blocked are still chosen"),
    UNBLOCKING_IGNORED("a UBL is acknowledged, but the circuit stays blocked"),
    OWN_BLOCKING_STAYS("calls are refused on a circuit that the exchange has blocked and unblocked"),
    WRONG_DIGITS("the first digit of a called number is lost"),
    DIGITS_LOST("digits dialled after the IAM are not sent"),
    NO_LINE_IDENTITY("a request for the calling line identity gets no answer"),
    NO_CCTF("a release is not completed with CCTF"),
    CIRCUIT_NOT_FREED("a circuit stays seized after its call is released"),
    NO_CLR("the called party's clearing is not signalled"),
    REANSWER_IGNORED("a call is released although the called party has answered again"),
    CNA_IGNORED("a call that is not admitted is not released"),
    BUSY_LINE_ANSWERS("a call to a busy line is answered"),
    TIMERS_TOO_SHORT("supervision timers run for a quarter of their time"),
    GIVES_UP_REPEATING("an unanswered REL, BLO or UBL is not repeated"),
    NO_MAINTENANCE_ALERT("maintenance is never alerted"),
    WINS_EVERY_SEIZURE("in a dual seizure the exchange never gives way"),
    NO_REPEAT_ATTEMPT("a call that loses its circuit is not tried on another"),
    WRONG_CALL_PATH("an ISDN call does not say which path it needs");

    private final String description;

    IupFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
