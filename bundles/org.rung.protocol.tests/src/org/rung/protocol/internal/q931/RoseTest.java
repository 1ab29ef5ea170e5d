package org.rung.protocol.internal.q931;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.protocol.internal.dictionary.Codecs.at;
import static org.rung.protocol.internal.dictionary.Codecs.components;
import static org.rung.protocol.internal.dictionary.Codecs.decode;
import static org.rung.protocol.internal.dictionary.Codecs.exact;
import static org.rung.protocol.internal.dictionary.Codecs.hex;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.protocol.Decoded;
import org.rung.protocol.Defaults;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;
import org.rung.protocol.internal.dictionary.Codecs;

class RoseTest {
    private static final Protocol DSS1 = Dss1.protocol();
    private static final Protocol QSIG = Qsig.protocol();

    /** A FACILITY on the dummy call reference. */
    private static String facility(String contents) {
        return "08 00 62 1c " + Octets.of(Octets.parse(contents).length()) + " " + contents;
    }

    private static Component component(Kind kind, long id, String name, Value.Group contents) {
        return new Component(kind, Optional.of(id), Optional.of(name).filter(text -> !text.isEmpty()), contents);
    }

    @Test
    void readsSeveralComponentsInOrder() {
        assertEquals(
                List.of(
                        component(Kind.RESULT, 1, "", Value.Group.EMPTY),
                        component(Kind.INVOKE, 2, "127", Value.Group.EMPTY)),
                components(DSS1, exact(DSS1, facility("91 a2 03 02 01 01 a1 06 02 01 02 02 01 7f"))));
    }

    @Test
    void anIndefiniteLengthGivesTheSameInvoke() {
        assertEquals(
                decode(DSS1, facility("91 a1 06 02 01 01 02 01 7f")),
                decode(DSS1, facility("91 a1 80 02 01 01 02 01 7f 00 00")));
    }

    @Test
    void anOperationOutsideTheDictionaryIsATree() {
        Message message = exact(
                DSS1,
                facility("91 a1 1a 02 01 01 06 06 04 00 82 71 01 05 30 0d 0a 01 01 a0 04 12 02 36 32 9f 3f 01 ff"));
        assertEquals("0.4.0.369.1.5", at(message, "facility.invoke.operation"));
        assertEquals(
                "{ sequence { enumerated = 1, context0 { numericString = \"62\" }, context63 = hex \"ff\" } }",
                at(message, "facility.invoke.untyped"));
    }

    @Test
    void aMistypedArgumentIsADefectAndGivesNoValues() {
        Decoded decoded = decode(QSIG, facility("9f a1 0b 02 01 01 02 01 26 30 03 0a 01 09"));
        assertEquals(
                List.of("the invoke of doNotDisturbOverrideQ is mistyped at octet 19: level is 9, not from 1 to 3"),
                decoded.defects());
        assertFalse(components(QSIG, decoded.message()).get(0).contents().has("level"));
        assertEquals(
                1,
                decode(QSIG, facility("9f a1 06 02 01 01 02 01 36")).defects().size());
    }

    @Test
    void nestingIsBounded() {
        String nested = "91 a1 80 02 01 01 02 01 7f" + " 30 80".repeat(50) + " 00 00".repeat(51);
        assertTrue(decode(DSS1, facility(nested)).defects().get(0).endsWith("values are nested more than 24 deep"));
    }

    @Test
    void attachesInTheUsualFramingOfEachProtocol() {
        Message dummy = Defaults.complete(DSS1, Message.of("FACILITY").with("callReference.length", 0));
        assertEquals(
                facility("91 a2 03 02 01 05"),
                sent(DSS1, dummy, component(Kind.RESULT, 5, "withdrawLHG", Value.Group.EMPTY)));
        assertEquals(
                facility("91 a4 06 02 01 05 81 01 01"),
                sent(DSS1, dummy, component(Kind.REJECT, 5, "", Value.Group.EMPTY)));
        assertEquals(
                facility("9f aa 06 80 01 00 82 01 00 8b 01 00 a1 0b 02 01 01 02 01 00 80 03 41 6e 6e"),
                sent(
                        QSIG,
                        dummy.without("facility"),
                        component(Kind.INVOKE, 1, "callingName", Value.Group.EMPTY.with("name", "Ann"))));
    }

    private static String sent(Protocol protocol, Message message, Component component) {
        return hex(protocol, protocol.operations().orElseThrow().attach(message, List.of(component)));
    }

    @Test
    void aLadderNamesOperationsErrorsAndBareResults() {
        Message message = exact(
                DSS1, facility("91 a1 0b 02 01 01 06 06 04 00 8b 4c 01 01 a3 06 02 01 02 02 01 03 a2 03 02 01 03"));
        assertEquals(List.of("invoke withdrawLHG", "error notAvailable", "result"), FieldTree.keyValues(DSS1, message));
        Message release = exact(DSS1, "08 01 01 4d 08 02 80 90 1c 09 91 a4 06 02 01 05 81 01 01");
        assertEquals(List.of("cause 16", "reject unrecognizedOperation"), FieldTree.keyValues(DSS1, release));
    }

    @Test
    void theQsigSamplesHaveTheirOperationsAndErrors() throws IOException {
        Map<String, String> names = Map.of(
                "0",
                "callingName",
                "19",
                "callRerouteing",
                "34",
                "callOfferRequest",
                "38",
                "doNotDisturbOverrideQ",
                "41",
                "pathRetain",
                "43",
                "callIntrusionRequest",
                "54",
                "ctmiEnquiry",
                "55",
                "ctmiDivert",
                "56",
                "ctmiInform");
        Map<String, String> errors = Map.of("1015", "locationNotKnown", "6", "invalidServedUserNr");
        for (List<String> row : Codecs.samples("qsig-ctmi.tsv")) {
            List<String> expected = Stream.concat(
                            Arrays.stream(row.get(2).split(",")).map(names::get), Stream.of(errors.get(row.get(3))))
                    .filter(Objects::nonNull)
                    .toList();
            List<Component> read = components(QSIG, exact(QSIG, row.get(1)));
            assertEquals(
                    expected,
                    read.stream()
                            .flatMap(component -> component.name().stream())
                            .toList(),
                    row.get(0));
        }
    }

    @Test
    void whatCtmiCopiesComparesEqual() throws IOException {
        List<List<String>> rows = Codecs.samples("qsig-ctmi.tsv");
        Value.Group divert =
                components(QSIG, exact(QSIG, rows.get(6).get(1))).get(0).contents();
        Message setup = exact(QSIG, rows.get(8).get(1));
        assertEquals(
                setup.fields().find("bearerCapability").orElseThrow(),
                divert.find("qSIGInfoElement.bearerCapability").orElseThrow());
        assertEquals(
                setup.fields().find("calledPartyNumber.digits").orElseThrow(),
                divert.find("visitPINX.digits").orElseThrow());
        assertEquals(
                components(QSIG, setup).get(0).contents(),
                divert.group("callingUserName").orElseThrow());
        assertEquals(
                "{ numberingPlan = 9, typeOfNumber = 4, digits = \"2001\" }",
                divert.group("pisnNumber").orElseThrow().toString());
        assertEquals(Optional.of(Octets.of(0x50, 0x32)), divert.octets("ctmUserSub.octets"));
    }

    @Test
    void theLibpriSamplesDecodeAndEncodeBack() throws IOException {
        List<String> defective = new ArrayList<>();
        Map<String, Component> last = new HashMap<>();
        for (List<String> row : Codecs.samples("rose-libpri.tsv")) {
            Protocol protocol = row.get(0).equals("QSIG") ? QSIG : DSS1;
            Decoded decoded = decode(protocol, facility(row.get(3)));
            List<Component> read = components(protocol, decoded.message());
            last.put(row.get(2), read.get(read.size() - 1));
            if (!row.get(1).equals("literal")) {
                assertEquals(row.get(1), read.get(0).kind().name().toLowerCase(Locale.ROOT));
                assertEquals(Octets.parse(facility(row.get(3))), protocol.encode(decoded.message()));
            }
            if (!decoded.defects().isEmpty()) {
                defective.add(row.get(2));
            }
        }
        // The one embeds the letters "RT" as its elements; the other gives a primitive value an indefinite length.
        assertEquals(List.of("QSIG_CallRerouting", "rose_etsi_unused_indefinite_len"), defective);
        assertEquals(
                Optional.of("8340"), last.get("QSIG_CallRerouting").contents().text("calledAddress.digits"));
        assertEquals(
                Optional.of("Modem Disco"),
                last.get("rose_qsig_multiple_msg").contents().text("name"));
        assertEquals(
                Optional.of("Modem DiscoBall"),
                last.get("rose_qsig_name_2nd_encode_msg").contents().text("name"));
        assertEquals(
                Optional.of("specialServiceNr"),
                last.get("Diversion: Special Service Number").name());
        assertEquals(
                Optional.of(2L),
                last.get("General: Badly Structured Component").contents().number("generalProblem"));
        assertEquals(
                Optional.of(Octets.parse("31 38 30 33")),
                last.get("rose_etsi_unused_indefinite_len").contents().octets("sequence.sequence.context4"));
    }
}
