package org.rung.protocol.internal.q931;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.protocol.internal.dictionary.Codecs.at;
import static org.rung.protocol.internal.dictionary.Codecs.decode;
import static org.rung.protocol.internal.dictionary.Codecs.error;
import static org.rung.protocol.internal.dictionary.Codecs.exact;
import static org.rung.protocol.internal.dictionary.Codecs.hex;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.protocol.CallState;
import org.rung.protocol.Decoded;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

class Q931Test {
    private static final Protocol DSS1 = Dss1.protocol();
    private static final Protocol QSIG = Qsig.protocol();
    /** With the bearer capability for speech. */
    private static final String SETUP = "08 02 00 01 05 04 03 80 90 a3 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08 00 75                           | callReference                   | { length = 0 }
            08 01 81 02                        | callReference                   | { length = 1, flag = 1, value = 1 }
            08 02 80 01 02                     | callReference                   | { length = 2, flag = 1, value = 1 }
            08 02 00 00 46 79 01 87            | callReference.value             | 0
            08 01 01 45 08 03 02 80 90         | cause.value                     | 16
            08 01 01 45 08 02 82 90            | cause.value                     | 16
            08 01 01 05 04 03 88 98 86         | bearerCapability.rateMultiplier | 6
            08 01 01 05 04 04 88 90 c2 e6      | bearerCapability.layer3Protocol | 6
            08 01 01 05 04 07 88 90 21 48 20 3b 80 | bearerCapability.extension4 | 20 3b 80
            SETUP 18 03 a9 83 9f               | channelIdentification.channel   | 31
            SETUP 18 01 89                     | channelIdentification.selection | 1
            SETUP 6c 04 21 a3 31 32            | callingPartyNumber.presentation | 1
            SETUP 70 03 81 31 32 a1            | sendingComplete                 | {  }
            08 01 01 05 a1 04 02 88 90         | sendingComplete                 | {  }
            SETUP 96 01 01 aa c5               | unknown                         | { codeset = 6, code = 1, octets = hex "aa" }
            SETUP 70 02 81 31 27 01 80         | notificationIndicator.value     | 0
            08 01 01 6a aa                     | code                            | 106
            """)
    void readsAndWritesBack(String octets, String path, String expected) {
        assertEquals(expected, at(exact(DSS1, octets.replace("SETUP ", SETUP)), path));
    }

    @Test
    void aNonLockingShiftEndsAfterOneElement() {
        String nonLocking = "08 02 00 01 05 9d 32 01 81 70 03 81 31 32";
        Message setup = decode(QSIG, nonLocking).message();
        assertEquals(
                List.of("1", "12"), List.of(at(setup, "partyCategory.value"), at(setup, "calledPartyNumber.digits")));
        assertEquals(nonLocking, QSIG.encode(setup).toString());

        Message locked = decode(QSIG, nonLocking.replace("9d", "95")).message();
        assertEquals("absent", at(locked, "calledPartyNumber"));
        assertEquals("{ codeset = 5, code = 112, octets = hex \"81 31 32\" }", at(locked, "unknown"));
    }

    @Test
    void sortsElementsAndInsertsShifts() {
        Message setup = Message.of("SETUP")
                .with("callReference.value", 1)
                .with("partyCategory.value", 2)
                .with("transitCounter.value", 3)
                .with("calledPartyNumber.digits", "1");
        assertEquals("08 02 00 01 05 04 02 80 90 18 03 a9 83 81 70 02 80 31 94 31 01 83 95 32 01 82", hex(QSIG, setup));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08 02 80 08 03                     | the mandatory Progress indicator (progressIndicator) is missing
            08 01 01 05 70 02 81 31 04 02 88 90 | the information element 0x4 is out of sequence
            SETUP 70 02 81 31 70 02 81 32      | calledPartyNumber comes more than once
            SETUP 96 95                        | a locking shift may lead only to a higher codeset
            08 01 01 45 08 01 82               | cause is invalid at octet 8: cause ends before value
            """)
    void listsDefectsAndKeepsTheOctets(String octets, String defect) {
        Decoded decoded = decode(DSS1, octets.replace("SETUP ", SETUP));
        assertEquals(List.of(defect), decoded.defects());
        assertEquals(
                octets.replace("SETUP ", SETUP), DSS1.encode(decoded.message()).toString());
    }

    @Test
    void refusesWhatCannotBeRead() {
        assertEquals("octet 1: the message must have 8 here, not 9", error(DSS1, "09 00 62"));
        assertEquals("octet 2: length is 3, not from 0 to 2", error(DSS1, "08 03 00 00 01 05"));
        assertEquals("octet 7: cause needs 2 octets, but only 1 remain", error(DSS1, "08 01 01 45 08 02 82"));
    }

    @Test
    void callStatesTellHowToAskAndWhatConfirms() {
        CallState active = state(DSS1, "N10");
        assertEquals(
                List.of("network", "STATUS_ENQUIRY"),
                List.of(active.side(), active.enquiry().type()));
        assertEquals(List.of("STATUS 30 10", "STATUS 97 10", "STATUS 98 10"), answers(active));
        assertEquals(state(QSIG, "U0").answers(), state(QSIG, "U00").answers());
        assertEquals(
                List.of(
                        "STATUS 30 0",
                        "STATUS 97 0",
                        "STATUS 98 0",
                        "RELEASE_COMPLETE absent absent",
                        "RELEASE 81 absent"),
                answers(state(DSS1, "U0")));
        assertTrue(QSIG.callStates().stream().noneMatch(state -> state.name().startsWith("N")));
    }

    private static List<String> answers(CallState state) {
        return state.answers().stream()
                .map(answer -> answer.type() + " " + at(answer, "cause.value") + " " + at(answer, "callState.value"))
                .toList();
    }

    private static CallState state(Protocol protocol, String name) {
        return protocol.callStates().stream()
                .filter(state -> state.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
