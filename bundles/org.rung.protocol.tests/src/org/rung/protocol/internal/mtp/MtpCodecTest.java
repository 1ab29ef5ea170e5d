package org.rung.protocol.internal.mtp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;

class MtpCodecTest {
    private static final String LABEL = "network = 2, dpc = 1, opc = 2, sls = 3";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ff ff 01 03       | SIOS { bsn = 127, bib = 1, fsn = 127, fib = 1, length = 1, status = hex "03" }
            ff ff 02 09 00    | SIN { bsn = 127, bib = 1, fsn = 127, fib = 1, length = 2, status = hex "09 00" }
            05 86 00          | FISU { bsn = 5, bib = 0, fsn = 6, fib = 1, length = 0 }
            80 00 03 81 01 02 | MSU { bsn = 0, bib = 1, fsn = 0, fib = 0, length = 3, data = hex "81 01 02", size = 3 }
            """)
    void signalUnits(String hex, String text) throws DecodeException {
        assertBothWays(Mtp2.protocol(), hex, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80 01 80 00 30 11 05                | COO { LABEL, fsn = 5 }
            80 01 80 00 30 61 c8                | CBA { LABEL, code = 200 }
            80 01 80 00 30 17                   | TRA { LABEL }
            80 01 80 00 30 14 34 12             | TFP { LABEL, destination = 4660 }
            80 01 80 00 30 1a 34 12 25          | UPU { LABEL, destination = 4660, userPart = 5, cause = 2 }
            81 01 80 00 30 11 20 aa bb          | SLTM { LABEL, length = 2, pattern = hex "aa bb" }
            88 01 80 00 30 01 02 00 80 01 00 00 | TRAFFIC { LABEL, serial = 2147484161, length = 1 }
            85 01 80 00 30 2c 01 13             | ISUP { LABEL, BLO { cic = 300 } }
            83 01 80 00 30 09 00                | USER { LABEL, service = 3, octets = hex "09 00" }
            80 01 80 00 30 f1 07                | UNKNOWN { LABEL, service = 0, code = 241, octets = hex "07" }
            """)
    void messagesOfLevel3(String hex, String text) throws DecodeException {
        assertBothWays(Mtp3.protocol(), hex, text.replace("LABEL", LABEL));
    }

    private static void assertBothWays(Protocol protocol, String hex, String text) throws DecodeException {
        Decoded decoded = protocol.decode(Octets.parse(hex));
        assertEquals(text, decoded.message().toString());
        assertEquals(List.of(), decoded.defects());
        assertEquals(Octets.parse(hex), protocol.encode(decoded.message()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mtp2 | ff 80                      | a signal unit has at least 3 octets
            mtp2 | ff ff 01 06                | the status is not defined
            mtp2 | ff ff 05 81 01 02          | the length indicator is 5 for 3 octets
            mtp2 | ff ff 01 01 00 00          | the check bits are wrong
            mtp3 | 81 01 80 00 30 11 30 aa    | it should have 4 octets after the heading, not 2
            mtp3 | 80 01 80                   | octet 4: the message is too short for its routing label
            mtp3 | 80 01 80 00 30 11          | octet 7: the message is too short for its fields after the heading
            mtp3 | 88 01 80 00 30 01 00       | octet 8: the message is too short for its serial number and length
            """)
    void whatIsWrongIsNamed(String protocol, String hex, String defect) {
        Transfer transfer = Transfer.decode(
                Protocols.named(protocol), Direction.RECEIVED, Octets.parse(hex), message -> Connection.NONE);
        assertEquals(List.of(defect), transfer.defects());
    }

    @Test
    void checkBitsGiveTheCheckValueOfTheirCode() {
        assertEquals(
                Octets.of(0x6e, 0x90), CheckBits.of(Octets.of("123456789".getBytes(StandardCharsets.US_ASCII)), true));
    }

    @Test
    void aUnitOneOctetOverTheMaximumIsInvalid() throws DecodeException {
        Protocol mtp2 = Mtp2.protocol();
        Message message = Defaults.complete(mtp2, Message.of("MSU"));
        assertEquals(
                List.of(), mtp2.decode(mtp2.encode(message.with("size", 273))).defects());
        assertEquals(
                1, mtp2.decode(mtp2.encode(message.with("size", 274))).defects().size());
    }

    @Test
    void aValueThatDoesNotFitIsRefused() {
        Message message = Defaults.complete(Mtp3.protocol(), Message.of("COO").with("fsn", 128));
        assertEquals(
                "fsn must be from 0 to 127, not 128",
                assertThrows(EncodeException.class, () -> Mtp3.protocol().encode(message))
                        .getMessage());
    }
}
