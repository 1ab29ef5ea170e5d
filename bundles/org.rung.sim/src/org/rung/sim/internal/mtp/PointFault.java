package org.rung.sim.internal.mtp;

import java.time.Duration;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.MtpTimer;

/** The defects that a simulated signalling point can have. */
enum PointFault implements NamedFault {
    LOSES_TRAFFIC("every third message of test traffic is not sent"),
    DUPLICATES_TRAFFIC("every third message of test traffic is sent twice"),
    REORDERS_TRAFFIC("test traffic is sent in reverse order"),
    LOSES_RECEIVED_TRAFFIC("every third message of test traffic that comes is not delivered"),
    OTHER_LOAD_SHARING("each link carries the selections of the other"),
    NO_RETRIEVAL("a changeover loses the messages that the peer has not accepted"),
    RETRIEVES_TOO_MUCH("a changeover repeats a message that the peer has accepted"),
    WRONG_CHANGEOVER_NUMBER("COO and COA give an FSN that was never received"),
    NO_COA("a changeover order is not acknowledged"),
    NO_ECO("an emergency changeover is made without an order"),
    IGNORES_ECA("an emergency changeover acknowledgement is ignored"),
    IGNORES_LATE_CBA("the acknowledgement of a repeated changeback declaration is ignored"),
    NO_CBD("a changeback is made without a declaration"),
    WRONG_CHANGEBACK_CODE("CBA does not repeat the code of the declaration"),
    LONG_T4("T4 is 3 s"),
    NO_TRA("TRA is not sent after a restart"),
    TRAFFIC_BEFORE_TRA("traffic starts without waiting for the peer's TRA"),
    SHORT_LINK_TEST("the link test waits 1 s for its acknowledgement"),
    ANY_TEST_PATTERN("an SLTA is accepted whatever its pattern"),
    ANY_ORIGIN("the originating point code is not checked"),
    ANY_HEADING("an undefined heading is taken for a changeback declaration");

    private final String description;

    PointFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    Settings timers(Settings settings) {
        return switch (this) {
            case LONG_T4 -> MtpTimer.CHANGEBACK.set(settings, Duration.ofSeconds(3));
            case TRAFFIC_BEFORE_TRA -> MtpTimer.RESTART.set(settings, Duration.ofMillis(10));
            case SHORT_LINK_TEST -> MtpTimer.LINK_TEST.set(settings, Duration.ofSeconds(1));
            default -> settings;
        };
    }
}
