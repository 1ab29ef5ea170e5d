package org.rung.protocol.internal.isup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.protocol.internal.dictionary.Codecs.at;
import static org.rung.protocol.internal.dictionary.Codecs.decode;
import static org.rung.protocol.internal.dictionary.Codecs.error;
import static org.rung.protocol.internal.dictionary.Codecs.exact;
import static org.rung.protocol.internal.dictionary.Codecs.hex;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.Octets;
import org.rung.protocol.Decoded;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;
import org.rung.protocol.internal.dictionary.Codecs;

class IsupTest {
    private static final Protocol ISUP = Isup.protocol();
    /** CIC 1, IAM, and the four fixed parameters. */
    private static final String IAM = "01 00 01 00 20 01 0a 00 ";

    @Test
    void samplesEncodeBackToTheirOctetsOrAreRefused() throws IOException {
        Map<String, String> tsharkNames = Map.of("IRS", "IDS", "UBA", "UBLA");
        List<String> defective = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (List<String> row : Codecs.samples("isup.tsv")) {
            if (row.get(3).equals("malformed")) {
                errors.add(error(ISUP, row.get(1)));
                continue;
            }
            Decoded decoded = decode(ISUP, row.get(1));
            String type = decoded.message().type();
            assertEquals(
                    row.get(2), tsharkNames.getOrDefault(type, type) + " (CIC " + at(decoded.message(), "cic") + ")");
            assertEquals(Octets.parse(row.get(1)), ISUP.encode(decoded.message()));
            if (!decoded.defects().isEmpty()) {
                defective.add(type);
            }
        }
        assertEquals(
                List.of(
                        "octet 4: the pointer to cause points at another pointer",
                        "octet 4: the pointer to subsequentNumber points at another pointer"),
                errors);
        // Their parameter compatibility information ends with a parameter that has no instruction.
        assertEquals(List.of("UPA", "UPT"), defective);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IAM 02 00 05 83 10 21 43 00                           | calledPartyNumber.digits       | 12340
            IAM 02 00 05 03 10 21 43 00                           | calledPartyNumber.digits       | 123400
            IAM 02 00 04 03 10 21 f3                              | calledPartyNumber.digits       | 123
            IAM 02 00 04 03 10 21 f3                              | calledPartyNumber.endOfPulsing | 1
            IAM 02 00 04 83 10 21 f3                              | calledPartyNumber.filler       | 15
            2c f1 13                                              | cic                            | 300
            01 00 09 00                                           | cic                            | 1
            01 00 09 01 00                                        | emptyOptionalPart              | 1
            IAM 02 06 04 03 10 21 43 e5 02 aa bb 0a 04 03 13 65 87 00    | unknown | { code = 229, octets = hex "aa bb" }
            IAM 02 06 04 03 10 21 43 e5 02 aa bb 0a 04 03 13 65 87 00    | callingPartyNumber.digits   | 5678
            IAM 02 06 04 03 10 21 43 c0 03 06 00 1b 0a 04 03 13 65 87 00 | genericNumber.presentation  | 2
            01 00 09 01 03 04 1e 02 81 88 00                      | accessTransport.progressIndicator.description | 8
            IAM 02 06 04 03 10 21 43 1d 03 88 98 86 00            | userServiceInformation.rateMultiplier | 6
            01 00 0c 02 00 03 02 80 90                            | cause.value                    | 16
            01 00 0c 02 00 03 80 91 01                            | cause.diagnostics              | 01
            01 00 09 01 3d 01 05 00                               | unknown.code                   | 61
            IAM 02 06 04 03 10 21 43 3d 01 e5 00                  | hopCounter                     | { value = 5, spare1 = 224 }
            01 00 41 01 38 03 02 01 81 00                         | messageCompatibility.extension1 | 01 81
            01 00 f7 aa                                           | code                           | 247
            01 00 18 00 01 01 00                                  | rangeAndStatus.range           | 0
            """)
    void readsAndWritesBack(String octets, String path, String expected) {
        assertEquals(expected, at(exact(ISUP, octets.replace("IAM ", IAM)), path));
    }

    @Test
    void followsEachPointerWhateverTheOrder() {
        Decoded decoded = decode(ISUP, "01 00 0c 06 01 27 01 02 00 02 80 90");
        assertEquals(List.of(), decoded.defects());
        assertEquals(exact(ISUP, "01 00 0c 02 04 02 80 90 27 01 02 00"), decoded.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 00 0c 00 00                      | the mandatory Cause indicators (cause) is missing
            01 00 0c 02 00 01 80                | cause is invalid at octet 8: cause ends before value
            01 00 09 01 2e 02 01 01 00          | accessDelivery has 1 octet too many
            01 00 09 01 2e 01 01 2e 01 00 00    | accessDelivery comes more than once
            01 00 09 01 2e 01 01                | the end of optional parameters is missing
            01 00 13 00                         | the message has 1 octet too many
            01 00 0c 03 00 ff 02 80 90          | the pointers leave octets unused between parameters, or make parameters overlap
            01 00 17 01 01 20                   | the range is 32; the most is 31
            01 00 17 01 02 01 03                | the status has 1 octet, not 0
            01 00 18 00 01 02 09 ff             | the status has 1 octet, not 2
            01 00 18 00 01 06 21 ff ff ff ff 03 | the status marks more than 32 circuits
            """)
    void listsDefects(String octets, String defect) {
        assertEquals(List.of(defect), decode(ISUP, octets).defects());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 00                | octet 3: the message ends before its type
            01 00 06 16          | octet 4: backwardCallIndicators needs 2 octets, but only 1 remain
            01 00 09             | octet 4: the message ends before its pointers
            01 00 09 05 00       | octet 4: the pointer to the optional part points past the end of the message
            01 00 0c 02 00 03 80 | octet 7: cause needs 3 octets, but only 1 remain
            """)
    void refusesWhatCannotBeRead(String octets, String problem) {
        assertEquals(problem, error(ISUP, octets));
    }

    @Test
    void fieldsTellWhereTheyCameFrom() {
        FieldTree cause =
                FieldTree.of(ISUP, exact(ISUP, "01 00 0c 02 00 02 80 90")).get(1);
        FieldTree value = cause.children().get(2);
        assertEquals(List.of(5, 3), List.of(cause.offset(), cause.length()));
        assertEquals(new FieldTree("cause.value", "Cause value", "16 (normal call clearing)", 7, 1, List.of()), value);
    }

    @Test
    void whatIsLeftUnsaidGetsAValidDefault() {
        Message iam = Message.of("IAM")
                .with("cic", 1)
                .with("calledPartyNumber.digits", "123")
                .with("ccss", Value.Group.EMPTY);
        assertEquals(IAM + "02 06 04 83 10 21 03 4b 01 01 00", hex(ISUP, iam));
        assertEquals("00 00 18 00 01 03 09 ff 03", hex(ISUP, Message.of("CGB").with("rangeAndStatus.range", 9)));
        assertEquals("00 00 29 01 03 09 00 00", hex(ISUP, Message.of("GRA").with("rangeAndStatus.range", 9)));
    }

    @Test
    void sendsInvalidContentsOnRequest() {
        Message release = Message.of("REL").with("cause.invalidContents", Value.of(Octets.of(0x80)));
        assertEquals("00 00 0c 02 00 01 80", hex(ISUP, release));
    }

    @Test
    void neverDropsOrTrimsAValue() {
        Message iam = Message.of("IAM");
        assertEquals(
                "hopCounter: value must be a number from 0 to 31, not 32", refusal(iam.with("hopCounter.value", 32)));
        assertEquals(
                "calledPartyNumber: digits cannot hold the character '+'",
                refusal(iam.with("calledPartyNumber.digits", "+4")));
        assertTrue(refusal(iam.with("userServiceInformation.rateMultiplier", 6))
                .contains("no place for rateMultiplier = 6"));
        assertTrue(refusal(Message.of("BLO").with("cause.value", 16)).contains("no place for cause"));
        assertTrue(
                refusal(iam.with("calledPartyNumber.digits", "1".repeat(510))).contains("the most is 255"));
    }

    private static String refusal(Message message) {
        return assertThrows(EncodeException.class, () -> hex(ISUP, message)).getMessage();
    }

    @Test
    void ukIsupKeepsNationalParametersAsUnknown() {
        assertEquals("UK-ISUP", Isup.ukProtocol().title());
        assertEquals("254", at(exact(Isup.ukProtocol(), IAM + "02 06 04 03 10 21 43 fe 02 01 00 00"), "unknown.code"));
    }
}
