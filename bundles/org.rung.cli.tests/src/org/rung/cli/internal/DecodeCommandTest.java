package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.testing.Checkout;
import org.rung.testing.Programs;

class DecodeCommandTest {
    private static final String REAL_CALL = "samples/tcpdump-isup-m3ua-draft.pcap";

    /** Each of tshark's fields, and Rung's name for it. */
    private static final List<List<String>> SAME_FIELDS = List.of(
            List.of("isup.cic", "cic"),
            List.of("isup.calling_partys_category", "callingPartyCategory.value"),
            List.of("isup.transmission_medium_requirement", "transmissionMediumRequirement.value"),
            List.of("isup.called_party_nature_of_address_indicator", "calledPartyNumber.natureOfAddress"),
            List.of("isup.called", "calledPartyNumber.digits"),
            List.of("isup.calling", "callingPartyNumber.digits"),
            List.of("isup.location_number", "locationNumber.digits"),
            List.of("isup.propagation_delay_counter", "propagationDelayCounter.value"),
            List.of("isup.cause_indicator", "cause.value"));

    private static String valueAt(JsonObject group, String path) {
        String[] names = path.split("\\.", 2);
        for (JsonElement element : group.getAsJsonArray("fields")) {
            JsonObject field = element.getAsJsonObject();
            if (field.get("name").getAsString().equals(names[0])) {
                return names.length == 1 ? field.get("value").getAsString() : valueAt(field, names[1]);
            }
        }
        return "";
    }

    @Test
    void theRealCallHasTsharksValues() {
        Path capture = Checkout.shared(REAL_CALL);
        List<String> options = new ArrayList<>(
                List.of("-o", "m3ua.version:Internet Draft version 6", "-T", "fields", "-e", "mtp3.opc"));
        SAME_FIELDS.forEach(names -> options.addAll(List.of("-e", names.get(0))));
        // tshark shows the end-of-pulsing signal as a last digit, and some numbers in hexadecimal.
        List<String> theirs = Programs.tshark(capture, options.toArray(String[]::new))
                .replace("F\t", "\t")
                .replace("0x0a", "10")
                .lines()
                .toList();

        JsonArray messages = JsonParser.parseString(Cli.rung("decode", capture, "--format", "json")
                        .expect(0)
                        .out())
                .getAsJsonArray();
        List<String> ours = messages.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(message -> message.get("from").getAsString()
                        + SAME_FIELDS.stream()
                                .map(names -> "\t" + valueAt(message, names.get(1)))
                                .collect(Collectors.joining()))
                .toList();
        assertEquals(6, ours.size());
        assertEquals(theirs, ours);
    }

    @Test
    void aCaptureThatIsCutShortIsPrintedAsFarAsItGoesAndThenReported(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Checkout.shared(REAL_CALL));
        Path cut = Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 3));
        Cli.rung("decode", cut)
                .expect(2)
                .says("Packet 5", "ISUP REL", "cut.pcap: error: the capture is cut short after packet 5");
    }

    @Test
    void octetsAreDecodedInFull() {
        Cli.rung("decode", "--as", "isup", "--hex", "01 00 0c 02 00 02 80 90")
                .expect(0)
                .says("ISUP REL", "cic = 1", "value = 16 (");
    }

    @Test
    void aDefectIsReportedBesideTheFields() {
        Cli.rung("decode", "--as", "dss1", "--hex", "08 02 80 08 03")
                .expect(1)
                .says("PROGRESS", "defect: ", "value = 8");
    }

    @Test
    void wrongUseIsExplained(@TempDir Path folder) {
        Cli.rung("decode").expect(2).says("give either a capture or --hex");
        Cli.rung("decode", "--hex", "01").expect(2).says("--hex needs --as");
        Cli.rung("decode", "--as", "isub", "--hex", "01").expect(2).says("did you mean 'isup'?");
        Cli.rung("decode", "--as", "isup", "--hex", "0g").expect(2).says("'g' is not a hexadecimal digit");
        Cli.rung("decode", "--as", "isup", "--hex", "01 00 0c 09").expect(2).says("malformed ISUP message: octet ");
        Cli.rung("decode", folder.resolve("none.pcap")).expect(2).says("no such file");
    }
}
