package org.rung.sim.internal.isdn;

import java.util.Optional;

/** The states of a call by what has happened to it, which the user and network sides number differently. */
enum CallPhase {
    NULL(0, 0),

    SETUP_RECEIVED(6, 1),
    COLLECTING_DIGITS(25, 2),
    PROCEEDING_SENT(9, 3),
    ALERTING_SENT(7, 4),
    CONNECT_SENT(8, 10),

    SETUP_SENT(1, 6),
    DIGITS_WANTED(2, 25),
    PROCEEDING_RECEIVED(3, 9),
    ALERTING_RECEIVED(4, 7),

    ACTIVE(10, 10),
    DISCONNECT_SENT(11, 12),
    RELEASE_SENT(19, 19);

    private final int userState;
    private final int networkState;

    CallPhase(int userState, int networkState) {
        this.userState = userState;
        this.networkState = networkState;
    }

    int number(boolean network) {
        return network ? networkState : userState;
    }

    boolean isClearing() {
        return this == NULL || this == DISCONNECT_SENT || this == RELEASE_SENT;
    }

    /** Whether an incoming call may still go on to the later phase. */
    boolean precedes(CallPhase later) {
        return this != NULL && compareTo(later) < 0;
    }

    /** The phase after a message that is not about clearing or status; empty if it is unexpected here. */
    Optional<CallPhase> after(String type) {
        return switch (type) {
            case "SETUP_ACKNOWLEDGE" -> outgoing(DIGITS_WANTED);
            case "CALL_PROCEEDING" -> outgoing(PROCEEDING_RECEIVED);
            case "ALERTING" -> outgoing(ALERTING_RECEIVED);
            case "CONNECT" -> outgoing(ACTIVE);
            case "CONNECT_ACKNOWLEDGE" -> Optional.of(ACTIVE).filter(active -> this == CONNECT_SENT || this == ACTIVE);
            case "FACILITY", "INFORMATION", "NOTIFY", "PROGRESS" -> Optional.of(this);
            default -> Optional.empty();
        };
    }

    private Optional<CallPhase> outgoing(CallPhase next) {
        return Optional.of(next).filter(later -> compareTo(SETUP_SENT) >= 0 && precedes(later));
    }
}
