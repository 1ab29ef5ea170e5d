package org.rung.sim.internal.isup;

import java.util.Map;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** What the subscriber's data add to the messages of a call, and what a faulty exchange leaves out of them. */
final class Additions {
    private static final String APPLICATION = "applicationTransport";
    private static final Set<String> APPLICATION_CARRIERS = Set.of("IAM", "ACM", "CPG", "ANM", "CON");
    /** Private network information with only its pointer and empty indicators; not checked against Q.765.1. */
    private static final Octets APPLICATION_DATA = Octets.of(0x00, 0x80);

    private static final Map<Defect, String> OMISSIONS = Map.of(
            Defect.APPLICATION_TRANSPORT_DROPPED, APPLICATION,
            Defect.ACCESS_TRANSPORT_DROPPED, "accessTransport",
            Defect.NO_NOTIFICATIONS, Notification.PARAMETER,
            Defect.COLLECT_CALL_REQUEST_MISSING, "collectCallRequest",
            Defect.GEODETIC_LOCATION_MISSING, "callingGeodeticLocation",
            Defect.CCSS_MISSING, "ccss",
            Defect.CONNECTED_NUMBER_MISSING, "connectedNumber");

    private Additions() {}

    static Message to(Message message, Call call) {
        Message whole = call.userSignalling.into(message);
        if (call.user().sendsApplicationParameter && APPLICATION_CARRIERS.contains(message.type())) {
            whole = withApplicationData(whole);
        }
        for (Map.Entry<Defect, String> omission : OMISSIONS.entrySet()) {
            whole = call.exchange.has(omission.getKey()) ? whole.without(omission.getValue()) : whole;
        }
        return whole;
    }

    static Message withApplicationData(Message message) {
        return message.with(APPLICATION + ".information", Value.of(APPLICATION_DATA));
    }
}
