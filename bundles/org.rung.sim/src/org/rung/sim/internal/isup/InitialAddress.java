package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Makes the IAM of a subscriber's call from what was dialled, the subscriber's data and the route's. */
final class InitialAddress {
    static final String DIGITS = "calledPartyNumber.digits";
    static final String END_OF_PULSING = "calledPartyNumber.endOfPulsing";
    static final String CONNECTED_REQUEST = "optionalForwardCallIndicators.connectedLineIdentityRequest";

    private static final String PORTED_PREFIX = "394";
    private static final int ROUTING_AND_DIRECTORY_NUMBER = 8;
    private static final int NOT_PORTED = 2;
    private static final int PORTED = 3;
    /** 59.33 degrees north, 18.07 degrees east. */
    private static final Octets POSITION = Octets.parse("54 61 5a 0c d9 8c");

    private static final int LONGEST_USER_DATA = 128;
    private static final int LONGEST_SUBADDRESS = 20;

    private InitialAddress() {}

    /** {@code dialled} is an IAM with only what the terminal asks for. */
    static Message of(Message dialled, Subscriber caller, Exchange exchange) {
        Message iam = dialled;
        if (!exchange.data().sendsCallerOnRequestOnly) {
            iam = caller.identity.into(iam, Identity.Role.CALLING, exchange);
        }
        if (caller.callsCollect) {
            iam = iam.with("collectCallRequest.value", 1);
        }
        if (caller.located) {
            iam = iam.with("callingGeodeticLocation.description", Value.of(POSITION));
        }
        if (caller.asksForConnectedNumber && !exchange.has(Defect.CONNECTED_NUMBER_MISSING)) {
            iam = iam.with(CONNECTED_REQUEST, 1);
        }
        if (caller.group.isPresent() && !exchange.has(Defect.GROUP_CHECK_SKIPPED)) {
            iam = caller.group.get().into(iam);
        }
        return routed(caller.sendsLongSetup ? lengthened(iam) : iam, exchange);
    }

    /** Adds what the route's data say, also to a call that is being diverted. */
    static Message routed(Message request, Exchange exchange) {
        ExchangeData data = exchange.data();
        Message iam = ported(request, exchange).with(END_OF_PULSING, data.sendsOverlap ? 0 : 1);
        if (data.initialHopCount.isPresent()) {
            // The count starts at the local exchange, and the network's gateway is one hop further on.
            long hops = exchange.has(Defect.HOP_COUNTER_NOT_DECREASED) ? 0 : 1;
            iam = iam.with("hopCounter.value", data.initialHopCount.get() - hops);
        }
        if (data.controlsEcho && !exchange.has(Defect.NO_ECHO_CONTROL)) {
            iam = iam.with("natureOfConnection.echoControlDevice", 1);
        }
        return exchange.has(Defect.WRONG_MEDIUM) ? iam.with(Seizures.MEDIUM, 0) : iam;
    }

    private static Message ported(Message request, Exchange exchange) {
        String number = request.fields().text(DIGITS).orElseThrow();
        Optional<ExchangeData.Porting> porting = Optional.ofNullable(
                        exchange.data().portedNumbers.get(number))
                .filter(any -> !exchange.has(Defect.PORTING_IGNORED));
        Message iam = exchange.data().sendsPortabilityStatus
                ? request.with("numberPortabilityForwardInformation.status", porting.isPresent() ? PORTED : NOT_PORTED)
                : request;
        if (porting.isEmpty()) {
            return iam;
        }
        String routed = porting.get().routingNumber() + number;
        return porting.get().byPrefix()
                ? iam.with(DIGITS, PORTED_PREFIX + routed)
                : iam.with(DIGITS, routed).with("calledPartyNumber.natureOfAddress", ROUTING_AND_DIRECTORY_NUMBER);
    }

    private static Message lengthened(Message iam) {
        return iam.with(UserSignalling.DATA, filler(LONGEST_USER_DATA))
                .with("accessTransport.callingPartySubaddress.octets", filler(LONGEST_SUBADDRESS))
                .with("accessTransport.calledPartySubaddress.octets", filler(LONGEST_SUBADDRESS))
                .with("genericDigits.octets", filler(LONGEST_USER_DATA / 2));
    }

    /** The octet 0x50 starts a subaddress in characters, and is a character and two digits too. */
    private static Value filler(int length) {
        return Value.of(Octets.parse("50".repeat(length)));
    }
}
