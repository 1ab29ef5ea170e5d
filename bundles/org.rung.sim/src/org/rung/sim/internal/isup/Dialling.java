package org.rung.sim.internal.isup;

import java.util.Map;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** What a terminal asks for when it makes a call, as the fields of an IAM. */
final class Dialling {
    private static final String BEARER = "userServiceInformation";
    private static final int SPEECH = 0;
    private static final int UNRESTRICTED_64K = 2;
    private static final int AUDIO = 3;
    private static final int A_LAW = 3;
    private static final int V110 = 1;
    private static final int UNRESTRICTED_DIGITAL = 8;
    private static final int AUDIO_CAPABILITY = 16;
    /** The transfer rate of Q.931 for each digital medium. */
    private static final Map<Integer, Integer> RATES = Map.of(UNRESTRICTED_64K, 16, 7, 17, 8, 19, 9, 21, 10, 23);

    private Dialling() {}

    static Message of(Order order) {
        int medium = order.has("medium") ? (int) order.number("medium", SPEECH, 10) : SPEECH;
        Value.Group bearer = bearer(medium);
        Message iam = Message.of("IAM")
                .with(InitialAddress.DIGITS, order.digits("number"))
                .with(Seizures.MEDIUM, medium);
        if (order.has("userRate")) {
            bearer = bearer.with("layer1Protocol", V110).with("userRate", order.number("userRate", 1, 31));
        }
        if (order.has("teleservice")) {
            iam = iam.with("accessTransport.lowLayerCompatibility", bearer)
                    .with(
                            "accessTransport.highLayerCompatibility.characteristics",
                            order.number("teleservice", 1, 127));
        }
        if (order.has("subaddress")) {
            iam = iam.with("accessTransport.calledPartySubaddress.octets", Value.of(order.octets("subaddress")));
        }
        return iam.with(BEARER, bearer);
    }

    private static Value.Group bearer(int medium) {
        if (medium == SPEECH || medium == AUDIO) {
            return Value.Group.EMPTY
                    .with("transferCapability", medium == SPEECH ? 0 : AUDIO_CAPABILITY)
                    .with("layer1Protocol", A_LAW);
        }
        Declined.unless(RATES.containsKey(medium), "the exchange does not offer medium " + medium);
        return Value.Group.EMPTY
                .with("transferCapability", UNRESTRICTED_DIGITAL)
                .with("transferRate", RATES.get(medium));
    }
}
