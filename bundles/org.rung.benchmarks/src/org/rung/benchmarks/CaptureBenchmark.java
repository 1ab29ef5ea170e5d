package org.rung.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.rung.benchmarks.Workshop.Cost;
import org.rung.core.AtomicFiles;
import org.rung.protocol.Defaults;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.testing.Checkout;

/** Decoding and judging large captures of ordinary calls. */
final class CaptureBenchmark {
    private static final int MILLION = 1_000_000;
    private static final int HEAP_MEGABYTES = 256;
    private static final int MTP3_LINK_TYPE = 141;
    private static final int CIRCUITS = 1000;
    private static final int MESSAGES_A_SECOND = 1000;

    private record Step(boolean forward, Message message) {}

    private static final List<Step> CALL = List.of(
            new Step(
                    true,
                    Message.of("IAM")
                            .with("calledPartyNumber.digits", "812345678")
                            .with("callingPartyNumber.digits", "317654321")
                            .with("hopCounter.value", 20)),
            new Step(false, Message.of("ACM")),
            new Step(false, Message.of("ANM")),
            new Step(true, Message.of("REL").with("cause.value", 16).with("cause.location", 0)),
            new Step(false, Message.of("RLC")));

    private CaptureBenchmark() {}

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        Path small = capture(workshop, MILLION);
        Cost tshark = workshop.medianCost(3, List.of("tshark", "-n", "-V", "-r", small.toString()));
        Cost decode = workshop.medianCost(3, Workshop.rung("", "decode", small));
        Path large = capture(workshop, 10 * MILLION);
        String heap = "-Xmx" + HEAP_MEGABYTES + "m";
        return List.of(
                Row.atLeast(
                        "`decode`, a million messages, all fields",
                        decode.time(),
                        "`tshark -V`: " + tshark.time(),
                        tshark.seconds() / decode.seconds(),
                        5),
                streamed("decode", workshop.cost(Workshop.rung(heap, "decode", large))),
                streamed(
                        "judge",
                        workshop.cost(Workshop.rung(
                                heap,
                                "judge",
                                Checkout.path("suites/sweden"),
                                large,
                                "--only",
                                "SE_01",
                                "--out",
                                "judged"))));
    }

    /** Running out of heap would have failed the command. */
    private static Row streamed(String command, Cost cost) {
        return new Row(
                "`" + command + "`, ten million messages",
                cost.time() + ", " + cost.memory() + " resident",
                "a heap of " + HEAP_MEGABYTES + " MB",
                cost.megabytes() / HEAP_MEGABYTES,
                "ends within that heap",
                true);
    }

    private static Path capture(Workshop workshop, int messages) {
        Protocol isup = Protocols.named("isup");
        List<byte[]> bodies = CALL.stream()
                .map(step -> isup.encode(Defaults.complete(isup, step.message()))
                        .from(2)
                        .toArray())
                .toList();
        Path file = workshop.folder().resolve(messages + ".pcap");
        AtomicFiles.write(file, out -> {
            ByteBuffer record = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
            record.putInt(0xa1b2c3d4)
                    .putShort((short) 2)
                    .putShort((short) 4)
                    .putLong(0)
                    .putInt(0xffff)
                    .putInt(MTP3_LINK_TYPE);
            for (int i = 0; i < messages; i++) {
                byte[] body = bodies.get(i % CALL.size());
                int circuit = 1 + i / CALL.size() % CIRCUITS;
                int label = (CALL.get(i % CALL.size()).forward() ? 2 | 1 << 14 : 1 | 2 << 14) | circuit << 28;
                int length = 1 + Integer.BYTES + Short.BYTES + body.length;
                record.putInt(i / MESSAGES_A_SECOND)
                        .putInt(i % MESSAGES_A_SECOND * (MILLION / MESSAGES_A_SECOND))
                        .putInt(length)
                        .putInt(length);
                record.put((byte) 0x85).putInt(label).putShort((short) circuit).put(body);
                out.write(record.array(), 0, record.position());
                record.clear();
            }
        });
        return file;
    }
}
