package org.rung.protocol.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.protocol.internal.dictionary.Codecs.at;
import static org.rung.protocol.internal.dictionary.Codecs.exact;
import static org.rung.protocol.internal.dictionary.Codecs.hex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.InputException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;
import org.rung.testing.Checkout;

class OverlayTest {
    private static final Protocol ISUP = Protocols.named("isup");
    private static final Protocol DSS1 = Protocols.named("dss1");
    private static final String FACILITY = "08 00 62 1c ";

    @TempDir
    Path folder;

    private Protocol with(Protocol protocol, String text) throws IOException {
        return protocol.withOverlay(Files.writeString(folder.resolve("extra.dict"), text));
    }

    @Test
    void addsAParameterAMessageAndANamedValue() throws IOException {
        Protocol national = with(ISUP, """
                parameter tariff 0xf4 "Tariff band" unverified "From a trace."  # a remark
                  octet
                    1-4 band default peak 1=peak 2=offPeak
                    8 holiday
                extend message ANM
                  optional tariff
                message TAR 0xfe "Tariff"
                  variable tariff
                extend values cause
                  112=noCredit
                """);
        assertEquals("{ band = 2, holiday = 1 }", at(exact(national, "01 00 09 01 f4 01 82 00"), "tariff"));
        assertEquals("00 00 fe 01 01 01", hex(national, Message.of("TAR")));
        assertEquals(
                Optional.of("From a trace."), field(national, "ANM", "tariff").unverified());
        assertEquals("112 (no credit)", field(national, "REL", "cause.value").describe(Value.of(112)));
        assertEquals("244", at(exact(ISUP, "01 00 09 01 f4 01 82 00"), "unknown.code"));
    }

    @Test
    void theExamplesOfTheManualCompile() throws IOException {
        String manual = Files.readString(Checkout.path("docs/protocols.md"));
        assertEquals("00 00 fe 01 01 01", hex(with(ISUP, fenced(manual, "parameter tariff")), Message.of("TAR")));
        assertTrue(field(with(DSS1, fenced(manual, "operation withdrawLHG")), "FACILITY", "facility.invoke.withdrawLHG")
                .members()
                .member("huntGroup")
                .isPresent());
    }

    private static String fenced(String manual, String start) {
        int from = manual.indexOf(start);
        return manual.substring(from, manual.indexOf("```", from));
    }

    private static FieldDefinition field(Protocol protocol, String message, String path) {
        return protocol.message(message).orElseThrow().fields().find(path).orElseThrow();
    }

    @Test
    void replacesAnOperation() throws IOException {
        Protocol known = with(DSS1, """
                operation withdrawLHG 77
                  argument tag 0x30
                    tag 0x0a integer basicService
                    optional tag 0x80 text huntGroup
                  result
                  errors notAvailable
                """);
        Message invoke = exact(known, FACILITY + "12 91 a1 0f 02 01 01 02 01 4d 30 07 0a 01 01 80 02 34 32");
        assertEquals("{ basicService = 1, huntGroup = \"42\" }", at(invoke, "facility.invoke.withdrawLHG"));
        assertEquals(
                Optional.empty(),
                known.operations()
                        .orElseThrow()
                        .operation("withdrawLHG")
                        .orElseThrow()
                        .unverified());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            paramter x 1                                  | 1: unknown kind of entry 'paramter'; did you mean 'parameter'?
            parameter x 0xf4 octet                        | 1: parameter x is not used by any message of this protocol
            operation x 1                                 | 1: operation x is not used by any message of this protocol
            message X 0x01                                | 1: X has the same code as IAM
            message X 300                                 | 1: the code must be a number from 0 to 255, not '300'
            message X 0xf0 "Open                          | 1: the text has no closing quote
            message X 0xf0;message X 0xf1                 | 2: message X is already described on line 1
            extend message IAN                            | 1: unknown message 'IAN'; did you mean 'IAM'?
            extend message IAM;  optional hopCount        | 2: unknown parameter 'hopCount'; did you mean 'hopCounter'?
            extend message IAM;  optional hopCounter      | 2: hopCounter is listed already
            message X 0xf0 plain;    octet;  octet        | 3: the indentation matches no line above
            message X 0xf0 plain octet;  1-4 a;  4-8 b    | 3: these bits overlap an earlier field
            message X 0xf0 plain octet;  1-4 a;  5-8 a    | 3: there is already a field named 'a'
            message X 0xf0 plain octet 1-9 a              | 1: a bit must be a number from 1 to 8, not '9'
            message X 0xf0 plain octet 1-2 a 4=four       | 1: the value 4 of 'four' does not fit a
            message X 0xf0 plain octet 1-8 min            | 1: 'min' is a word of the language and cannot be a name
            message X 0xf0 plain when a = 1 octet         | 1: unknown earlier field 'a'
            layout a use a;message X 0xf0 plain use a     | 1: parts are nested more than 60 deep; does one contain itself?
            message X 0xf0;  fixd cause                   | 2: unknown list 'fixd'; did you mean 'fixed'?
            """)
    void namesTheLineOfAMistake(String text, String expected) {
        InputException mistake = assertThrows(InputException.class, () -> with(ISUP, text.replace(';', '\n')));
        assertEquals(folder.resolve("extra.dict") + ":" + expected, mistake.getMessage());
    }

    @Test
    void refusesADictionaryThatMultipliesItself() {
        StringBuilder text = new StringBuilder("message X 0xf0 plain use a0\nlayout a25\n");
        for (int i = 0; i < 25; i++) {
            text.append("layout a%d\n  use a%d\n  use a%d\n".formatted(i, i + 1, i + 1));
        }
        assertEquals(
                "the dictionary has more than 50000 parts",
                assertThrows(InputException.class, () -> with(ISUP, text.toString()))
                        .problem());
    }

    @Test
    void replacesCodesWithNumbersOrObjectIdentifiers() {
        Protocol recoded = DSS1.withCode("withdrawLHG", Value.of(90))
                .withCode("withdrawalNotSupported", Value.of("0.4.0.1484.2.300"));
        assertEquals(
                "withdrawLHG",
                at(exact(recoded, FACILITY + "09 91 a1 06 02 01 01 02 01 5a"), "facility.invoke.operation"));
        Message error = exact(recoded, FACILITY + "0f 91 a3 0c 02 01 01 06 07 04 00 8b 4c 02 82 2c");
        assertEquals("withdrawalNotSupported", at(error, "facility.error.errorValue"));
        assertEquals(
                "00 00 09 01 f0 01 01 00",
                hex(
                        ISUP.withCode("accessDelivery", Value.of(0xf0)),
                        Message.of("ANM").with("accessDelivery.value", 1)));
    }

    @Test
    void placeholdersMayTradeTheirCodesButNeverShareOne() {
        Protocol half = DSS1.withCode("withdrawn", Value.of(0));
        for (Protocol traded : List.of(half, half.withCode("active", Value.of(1)))) {
            FieldDefinition status = field(traded, "FACILITY", "facility.result.interrogationLHG.status");
            assertEquals(
                    "0 (withdrawn), 1 (active)", status.describe(Value.of(0)) + ", " + status.describe(Value.of(1)));
        }
        assertEquals("active cannot have the code 0: withdrawn has it", refusal(half, "active", Value.of(0)));
    }

    @Test
    void refusesUnusableCodes() {
        assertEquals(
                "withdrawalNotSupported cannot have the code 3: notAvailable has it",
                refusal(DSS1, "withdrawalNotSupported", Value.of(3)));
        assertTrue(refusal(DSS1, "withdrawLHG", Value.of("7.x")).contains("a number or an object identifier"));
        assertTrue(refusal(DSS1, "withdrawLH", Value.of(1)).endsWith("did you mean 'withdrawLHG'?"));
    }

    private static String refusal(Protocol protocol, String item, Value code) {
        return assertThrows(InputException.class, () -> protocol.withCode(item, code))
                .getMessage();
    }
}
