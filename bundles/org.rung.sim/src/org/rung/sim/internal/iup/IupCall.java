package org.rung.sim.internal.iup;

import java.util.Optional;
import org.rung.protocol.Message;

/** A call on a circuit, until its release begins. */
sealed interface IupCall permits OriginatingCall, TerminatingCall {
    int CONGESTION = 7;
    int ENGAGED = 8;
    int ADDRESS_INCOMPLETE = 1;
    int NO_REPLY = 31;
    int CLEARED_BY_SUBSCRIBER = 48;

    /** The codes for what an ACI or a SIM contains or requests. */
    int NOTHING = 0;

    int CALLING_LINE = 1;
    int SIM_TYPE_2 = 3;
    int SIM_TYPE_4 = 1;
    int SIM_TYPE_7 = 6;

    /** The service handling protocol of a call that needs an exchange of SIMs. */
    int ISDN_CALL = 1;

    long serial();

    void received(Message message);

    /** The user at this end hangs up; false if that is not possible now. */
    boolean clear();

    static boolean contains(Message message, long code) {
        return message.fields().number("contained").equals(Optional.of(code));
    }
}
