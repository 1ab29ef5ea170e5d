package org.rung.protocol.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;
import org.rung.testing.Programs;

/** Compares random messages with what tshark reads, field by field, by the pairs of names in the .fields files. */
class TsharkTest {
    /** Our field is any whose path ends as the pattern says. */
    private record Pair(String pattern, List<String> theirs) {}

    private static final Map<String, String> THEIR_TYPES = Map.of("UBA", "UBLA", "IRS", "IDS", "USR", "UUI");
    private static final int ROUNDS = 10;
    private static final int MTP3 = 141;
    private static final int LAPD = 203;
    private static final Octets LABEL = Octets.parse("85 01 80 00 00");
    private static final Octets INFORMATION_FRAME = Octets.parse("00 01 00 00");

    /** Where these vary, tshark stops, wants their longest form, or hands random octets to the decoder of another protocol. */
    private static final Set<String> BEYOND_TSHARK = Set.of(
            "UNKNOWN",
            "PAM",
            "codingStandard",
            "protocolDiscriminator",
            "context",
            "connectionRequest",
            "circuitAssignmentMap",
            "dateTime",
            "callState",
            "presentationMethod");

    private final Set<Pair> compared = new HashSet<>();
    private final Set<String> differences = new TreeSet<>();

    @TempDir
    Path folder;

    @Test
    void readsEveryIsupMessageAlike() throws IOException, DecodeException {
        Protocol isup = Protocols.named("isup");
        compare(isup, MTP3, LABEL, everyMessage(isup), "isup.fields");
    }

    @Test
    void readsEveryDss1MessageAlike() throws IOException, DecodeException {
        Protocol dss1 = Protocols.named("dss1");
        compare(dss1, LAPD, INFORMATION_FRAME, everyMessage(dss1), "q931.fields");
    }

    @Test
    void readsEveryQsigMessageAndOperationAlike() throws IOException, DecodeException {
        Protocol qsig = Protocols.named("qsig");
        List<Message> messages = new ArrayList<>(everyMessage(qsig));
        for (int seed = 0; seed < 3 * ROUNDS; seed++) {
            Specimens specimens = new Specimens(qsig, seed, BEYOND_TSHARK);
            for (Operation operation : qsig.operations().orElseThrow().all()) {
                messages.add(specimens.of(operation, Kind.INVOKE));
                operation.result().ifPresent(type -> messages.add(specimens.of(operation, Kind.RESULT)));
            }
        }
        compare(qsig, LAPD, INFORMATION_FRAME, messages, "qsig.fields");
    }

    private static List<Message> everyMessage(Protocol protocol) {
        return IntStream.range(0, ROUNDS)
                .mapToObj(seed -> new Specimens(protocol, seed, BEYOND_TSHARK))
                .flatMap(specimens -> protocol.messages().stream()
                        .filter(type -> !BEYOND_TSHARK.contains(type.name()))
                        .map(specimens::of))
                .toList();
    }

    private void compare(Protocol protocol, int linkType, Octets lower, List<Message> messages, String table)
            throws IOException, DecodeException {
        List<Pair> pairs = pairs(table);
        List<Octets> octets = messages.stream().map(protocol::encode).toList();
        Path capture = folder.resolve("specimens.pcap");
        List<Dissection> dissections = Dissection.of(capture, linkType, lower, octets);
        List<String> summaries = Programs.tshark(capture, "-T", "fields", "-e", "_ws.col.Info")
                .lines()
                .toList();
        for (int i = 0; i < octets.size(); i++) {
            Message ours = protocol.decode(octets.get(i)).message();
            String type = THEIR_TYPES.getOrDefault(ours.type(), ours.type()).replace("_", "[ _]");
            if (!summaries.get(i).matches("(.*\\| )?" + type + "( [^A-Z].*| *)")) {
                differences.add(ours.type() + " is summed up as " + summaries.get(i));
            }
            if (dissections.get(i).isMalformed()) {
                differences.add("malformed: " + ours.type() + " " + octets.get(i));
            } else {
                compare("." + ours.type(), ours.fields(), dissections.get(i), pairs);
            }
        }
        assertEquals("", String.join("\n", differences));
        assertEquals(
                List.of(),
                pairs.stream()
                        .filter(pair -> !pair.theirs().isEmpty() && !compared.contains(pair))
                        .toList(),
                "never compared");
    }

    private void compare(String prefix, Value.Group group, Dissection theirs, List<Pair> pairs) {
        for (Field field : group.fields()) {
            String path = prefix + "." + field.name();
            if (isSkipped(path, pairs) || isSkipped(prefix, pairs)) {
                continue;
            }
            if (field.value() instanceof Value.Group inner) {
                compare(path, inner, theirs, pairs);
                continue;
            }
            Optional<Pair> pair = pairs.stream()
                    .filter(each -> path.endsWith("." + each.pattern()))
                    .findFirst();
            if (pair.isEmpty() || field.length() == 0) {
                continue;
            }
            compared.add(pair.get());
            String value = field.value().plain()
                    + (field.name().equals("digits")
                                    && group.number("endOfPulsing").orElse(0L) == 1
                            ? "F"
                            : "");
            // tshark reads some pairs of octets as one word, and starts a number at its first indicator.
            List<String> read =
                    theirs.values(pair.get().theirs(), field.offset() - 2, field.offset() + field.length() + 2);
            if (!read.contains(value)) {
                differences.add(path + " is " + value + ", not one of " + read + " in " + group);
            }
        }
    }

    private static boolean isSkipped(String path, List<Pair> pairs) {
        return pairs.stream().anyMatch(pair -> pair.theirs().isEmpty() && path.endsWith("." + pair.pattern()));
    }

    private static List<Pair> pairs(String table) throws IOException {
        try (InputStream in = TsharkTest.class.getResourceAsStream(table)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .map(words -> new Pair(words.get(0), words.subList(1, words.size())))
                    .toList();
        }
    }
}
