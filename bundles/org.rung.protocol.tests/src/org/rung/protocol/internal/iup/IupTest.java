package org.rung.protocol.internal.iup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.protocol.internal.dictionary.Codecs.at;
import static org.rung.protocol.internal.dictionary.Codecs.error;
import static org.rung.protocol.internal.dictionary.Codecs.exact;
import static org.rung.protocol.internal.dictionary.Codecs.hex;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

class IupTest {
    private static final Protocol IUP = Iup.protocol();
    /** National network, from point code 2 to 1, on circuit 1. */
    private static final String LABEL = "84 01 80 00 10 00 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 01 01 00 00 00 00 04 21 43          | IFAM | calledNumber.digits        | 1234
            00 01 01 00 01 00 20 04 21 43          | IFAM | shp                        | 1
            00 01 01 00 01 00 20 04 21 43          | IFAM | cpi                        | 2
            00 00 01 00 80 02 00 01 07             | IAM  | callType                   | 5
            00 01 01 01 00 00 00 01 07 32 21 03    | IFAM | callingLineIdentity.digits | 123
            00 02 00 03 21 03                      | SAM  | calledNumber.digits        | 123
            04 03 30                               | REL  | reason                     | 48
            04 03                                  | REL  | reason                     | absent
            05 00                                  | CCTF | opc                        | 2
            05 01 aa                               | BLO  | further                    | aa
            07 04 01 00 00 00 80 22 21             | ACI  | lineIdentity.digits        | 12
            07 01 03 01 00 00 a0 05 00 22 21       | SIM  | callingLineIdentity.digits | 12
            09 01                                  | UNKNOWN | code                    | 2305
            """)
    void readsAndWritesBack(String octets, String type, String path, String expected) {
        Message message = exact(IUP, LABEL + octets);
        assertEquals(List.of(type, "1", expected), List.of(message.type(), at(message, "cic"), at(message, path)));
    }

    @Test
    void writesAnInitialAddressFromItsDefaults() {
        Message ifam =
                Message.of("IFAM").with("dpc", 1).with("opc", 2).with("cic", 1).with("calledNumber.digits", "1234");
        assertEquals(LABEL + "00 01 01 00 00 00 00 04 21 43", hex(IUP, ifam));
    }

    @Test
    void refusesOtherUserPartsAndMissingDigits() {
        assertEquals("octet 1: the message must have 4 here, not 5", error(IUP, "85 01 80 00 10 00 05 00"));
        assertEquals(
                "octet 15: digits needs 2 octets, but only 1 remain", error(IUP, LABEL + "00 01 01 00 00 00 00 04 21"));
    }

    @Test
    void marksWhatRestsOnOneOldSource() {
        assertTrue(IUP.message("SIM").orElseThrow().unverified().isPresent());
        assertEquals(
                Optional.empty(),
                IUP.message("IFAM")
                        .orElseThrow()
                        .fields()
                        .member("shp")
                        .orElseThrow()
                        .unverified());
    }
}
