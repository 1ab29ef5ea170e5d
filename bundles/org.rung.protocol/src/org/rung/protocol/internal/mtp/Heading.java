package org.rung.protocol.internal.mtp;

import java.util.Arrays;
import java.util.Optional;
import org.rung.core.Octets;

/** The messages of level 3 itself (Q.704 and Q.707). A code has H1 in its high half and H0 in its low half. */
public enum Heading {
    COO(0x11, Body.SEQUENCE_NUMBER, "Changeover order"),
    COA(0x21, Body.SEQUENCE_NUMBER, "Changeover acknowledgement"),
    CBD(0x51, Body.CHANGEBACK_CODE, "Changeback declaration"),
    CBA(0x61, Body.CHANGEBACK_CODE, "Changeback acknowledgement"),
    ECO(0x12, Body.NONE, "Emergency changeover order"),
    ECA(0x22, Body.NONE, "Emergency changeover acknowledgement"),
    RCT(0x13, Body.NONE, "Signalling route set congestion test"),
    TFC(0x23, Body.CONGESTED_DESTINATION, "Transfer controlled"),
    TFP(0x14, Body.DESTINATION, "Transfer prohibited"),
    TFR(0x34, Body.DESTINATION, "Transfer restricted"),
    TFA(0x54, Body.DESTINATION, "Transfer allowed"),
    RST(0x15, Body.DESTINATION, "Signalling route set test for a prohibited destination"),
    RSR(0x25, Body.DESTINATION, "Signalling route set test for a restricted destination"),
    LIN(0x16, Body.NONE, "Link inhibit"),
    LUN(0x26, Body.NONE, "Link uninhibit"),
    LIA(0x36, Body.NONE, "Link inhibit acknowledgement"),
    LUA(0x46, Body.NONE, "Link uninhibit acknowledgement"),
    LID(0x56, Body.NONE, "Link inhibit denied"),
    LFU(0x66, Body.NONE, "Link forced uninhibit"),
    LLT(0x76, Body.NONE, "Link local inhibit test"),
    LRT(0x86, Body.NONE, "Link remote inhibit test"),
    TRA(0x17, Body.NONE, "Traffic restart allowed"),
    DLC(0x18, Body.DATA_LINK, "Signalling data link connection order"),
    CSS(0x28, Body.NONE, "Connection successful"),
    CNS(0x38, Body.NONE, "Connection not successful"),
    CNP(0x48, Body.NONE, "Connection not possible"),
    UPU(0x1a, Body.USER_PART, "User part unavailable"),
    SLTM(0x11, Body.TEST_PATTERN, "Signalling link test message"),
    SLTA(0x21, Body.TEST_PATTERN, "Signalling link test acknowledgement");

    final int code;
    final Body body;
    final String title;

    Heading(int code, Body body, String title) {
        this.code = code;
        this.body = body;
        this.title = title;
    }

    /** The heading of a message that is long enough for it. */
    public static Optional<Heading> of(Msu message) {
        return named(message).filter(heading -> message.data().length() > heading.body.size);
    }

    static Optional<Heading> named(Msu message) {
        return message.data().isEmpty()
                ? Optional.empty()
                : Arrays.stream(values())
                        .filter(heading -> heading.service() == message.service()
                                && heading.code == message.data().get(0))
                        .findFirst();
    }

    public int service() {
        return body == Body.TEST_PATTERN ? Msu.LINK_TEST : Msu.MANAGEMENT;
    }

    /** What follows the routing label in a message with this heading. */
    public Octets before(Octets contents) {
        return Octets.of(code).concat(contents);
    }
}
