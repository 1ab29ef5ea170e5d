package org.rung.sim.internal.isdn;

import java.util.List;
import java.util.stream.Stream;
import org.rung.sim.Fault;

/** The defects of basic call control, which both kinds of exchange can be given. */
public final class BasicFaults {
    static final Fault WRONG_CHANNEL =
            new Fault("wrong-channel", "accepts a call on another B-channel than the exclusive one");
    static final Fault NO_RELEASE_COMPLETE = new Fault("no-release-complete", "does not answer RELEASE");
    static final Fault STALE_STATE = new Fault("stale-call-state", "reports the call state before the present one");
    static final Fault RESTART_KEEPS_CALLS =
            new Fault("restart-keeps-calls", "acknowledges RESTART but keeps the calls");
    static final Fault LAX_ELEMENTS =
            new Fault("accepts-missing-elements", "does not miss a mandatory information element");
    static final Fault WRONG_INVOKE_ID = new Fault("wrong-invoke-id", "answers an operation with another invoke id");

    private BasicFaults() {}

    /** These faults, and after them an exchange's own. */
    public static List<Fault> and(List<Fault> own) {
        return Stream.concat(
                        Stream.of(
                                WRONG_CHANNEL,
                                NO_RELEASE_COMPLETE,
                                STALE_STATE,
                                RESTART_KEEPS_CALLS,
                                LAX_ELEMENTS,
                                WRONG_INVOKE_ID),
                        own.stream())
                .toList();
    }
}
