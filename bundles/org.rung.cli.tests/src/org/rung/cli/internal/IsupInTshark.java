package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.report.StoredRun;
import org.rung.testing.Programs;
import org.rung.trace.Event;
import org.rung.trace.Outcome;

/** Compares the ISUP messages of a run, as Rung read them, with what tshark reads in its captures. */
final class IsupInTshark {
    /** A field of tshark's, and where Rung has the same value. */
    private record Pair(String tshark, String path) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("isup.cic", "cic"),
            new Pair("isup.called", "calledPartyNumber.digits"),
            new Pair("isup.calling", "callingPartyNumber.digits"),
            new Pair("isup.transmission_medium_requirement", "transmissionMediumRequirement.value"),
            new Pair("isup.cause_indicator", "cause.value"),
            new Pair("q931.cause_location", "cause.location"),
            new Pair("isup.hop_counter", "hopCounter.value"),
            new Pair("isup.collect_call_request_indicator", "collectCallRequest.value"),
            new Pair("isup.ccss_call_indicator", "ccss.value"),
            new Pair("isup.app_context_identifier", "applicationTransport.context"),
            new Pair("isup.called_partys_status_indicator", "backwardCallIndicators.calledPartyStatus"),
            new Pair("isup.event_ind", "eventInformation.event"),
            new Pair("isup.notification_indicator", "genericNotification.value"),
            new Pair("isup.suspend_resume_indicator", "suspendResumeIndicators.value"),
            new Pair("isup.cgs_message_type", "groupSupervisionType.value"),
            new Pair("isup.clg_call_ind", "optionalForwardCallIndicators.closedUserGroup"),
            new Pair("isup.redirection_reason", "redirectionInformation.reason"),
            new Pair("isup.redirecting", "redirectingNumber.digits"),
            new Pair("isup.automatic_congestion_level", "automaticCongestionLevel.value"));

    private static final Pattern HEXADECIMAL = Pattern.compile("0x(\\p{XDigit}+)");

    private IsupInTshark() {}

    /** Asserts the same messages with the same values, and no malformed packet. One tshark reads all the captures. */
    static void assertAgrees(List<Path> runs, Path scratch) throws IOException {
        List<String> expected = new ArrayList<>();
        Path joined = Files.createTempFile(scratch, "joined", ".pcapng");
        for (Path folder : runs) {
            StoredRun run = StoredRun.open(folder);
            for (Outcome outcome : run.outcomes()) {
                // A pcapng file may hold any number of sections.
                byte[] capture = Files.readAllBytes(folder.resolve(outcome.identifier() + ".pcapng"));
                Files.write(joined, capture, StandardOpenOption.APPEND);
                for (Event event : run.events(outcome.identifier())) {
                    if (event instanceof Event.MessageSeen seen) {
                        expected.add(rowOf(seen.transfer()));
                    }
                }
            }
        }
        assertFalse(expected.isEmpty());
        assertEquals("", Programs.tshark(joined, "-Y", "_ws.malformed"));
        List<String> options =
                new ArrayList<>(List.of("-Y", "isup", "-T", "fields", "-E", "occurrence=f", "-e", "isup.message_type"));
        PAIRS.forEach(pair -> options.addAll(List.of("-e", pair.tshark())));
        List<String> read = Programs.tshark(joined, options.toArray(String[]::new))
                .lines()
                .map(IsupInTshark::decimal)
                .toList();
        // Frames are recorded as they cross the line and messages as they are judged, so crossing ones may swap places.
        List<String> unmatched = new ArrayList<>(read);
        expected.removeIf(unmatched::remove);
        assertEquals(
                List.of(), expected.stream().distinct().toList(), () -> "tshark has instead " + Set.copyOf(unmatched));
        assertEquals(List.of(), unmatched);
    }

    private static String rowOf(Transfer transfer) {
        Value.Group fields = transfer.message().fields();
        boolean ended = fields.number("calledPartyNumber.endOfPulsing").orElse(0L) == 1;
        return transfer.octets().get(2)
                + PAIRS.stream()
                        .map(pair -> "\t"
                                + fields.find(pair.path()).map(Value::plain).orElse("")
                                + (ended && pair.tshark().equals("isup.called") ? "F" : ""))
                        .collect(Collectors.joining());
    }

    private static String decimal(String row) {
        return HEXADECIMAL.matcher(row).replaceAll(number -> String.valueOf(Integer.parseInt(number.group(1), 16)));
    }
}
