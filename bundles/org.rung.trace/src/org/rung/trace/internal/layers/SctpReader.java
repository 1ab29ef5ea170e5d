package org.rung.trace.internal.layers;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.rung.core.Octets;
import org.rung.trace.internal.Recent;
import org.rung.trace.internal.file.Pcapng;

/** Takes the user messages out of SCTP packets, each once. */
final class SctpReader {
    private static final int COMMON_HEADER = 12;
    private static final int CHUNK_HEADER = 4;
    private static final int DATA_HEADER = 16;
    private static final int DATA = 0;
    private static final int INTERLEAVED_DATA = 64;
    private static final int LAST = 1;
    private static final int FIRST = 2;
    private static final int MOST_FLOWS = 256;
    private static final int MOST_FRAGMENT_OCTETS = 1 << 16;

    /** Ports and verification tag name one direction on all its paths; the addresses stand in for a missing tag. */
    private record FlowName(int ports, int tag, Octets addresses) {}

    private static final class Flow {
        private final SequenceWindow window = SequenceWindow.ofSctp();
        private final Map<Integer, Octets> fragments = new HashMap<>();
        private int fragmentOctets;
    }

    private final Findings findings;
    private final Recent<FlowName, Flow> flows = new Recent<>(MOST_FLOWS, Flow::new, this::abandonFragments);

    SctpReader(Findings findings) {
        this.findings = findings;
    }

    void read(Octets packet, Octets addresses) {
        int at = COMMON_HEADER;
        while (at < packet.length()) {
            int length = at + CHUNK_HEADER > packet.length() ? 0 : Numbers.half(packet, at + 2);
            if (length < (packet.get(at) == DATA ? DATA_HEADER : CHUNK_HEADER) || at + length > packet.length()) {
                findings.loss("an SCTP chunk has an impossible length");
                return;
            }
            if (packet.get(at) == DATA) {
                int tag = Numbers.word(packet, 4);
                data(
                        new FlowName(Numbers.word(packet, 0), tag, tag == 0 ? addresses : Octets.EMPTY),
                        packet.slice(at, at + length));
            } else if (packet.get(at) == INTERLEAVED_DATA) {
                findings.loss("an SCTP packet holds an I-DATA chunk, which Rung does not read");
            }
            at += Pcapng.padded(length);
        }
    }

    void finish() {
        flows.dropIf(name -> true);
    }

    private void data(FlowName name, Octets chunk) {
        Optional<Adaptation> adaptation =
                Adaptation.of(Numbers.word(chunk, 12), name.ports() >>> Short.SIZE, name.ports() & 0xffff);
        if (adaptation.isEmpty()) {
            return;
        }
        Flow flow = flows.get(name);
        int number = Numbers.word(chunk, 4);
        Octets payload = chunk.from(DATA_HEADER);
        if (findings.admit(flow.window.arrive(number, payload, findings.time()), "the SCTP sequence numbers")) {
            (has(chunk, FIRST) && has(chunk, LAST) ? Optional.of(payload) : join(flow, number, chunk))
                    .ifPresent(message -> adaptation.get().read(message, findings));
        }
    }

    private static boolean has(Octets chunk, int flag) {
        return (chunk.get(1) & flag) != 0;
    }

    /** The fragments of a message have consecutive numbers, but may come in any order. */
    private Optional<Octets> join(Flow flow, int number, Octets chunk) {
        if (flow.fragmentOctets + chunk.length() > MOST_FRAGMENT_OCTETS || flow.fragments.containsKey(number)) {
            abandonFragments(flow);
        }
        flow.fragments.put(number, chunk);
        flow.fragmentOctets += chunk.length();
        OptionalInt last = edge(flow, number, 1, LAST);
        OptionalInt first = last.isPresent() ? edge(flow, number, -1, FIRST) : last;
        if (first.isEmpty()) {
            return Optional.empty();
        }
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int part = first.getAsInt(); part != last.getAsInt() + 1; part++) {
            Octets fragment = flow.fragments.remove(part);
            flow.fragmentOctets -= fragment.length();
            message.writeBytes(fragment.from(DATA_HEADER).toArray());
        }
        return Optional.of(Octets.of(message.toByteArray()));
    }

    private static OptionalInt edge(Flow flow, int from, int step, int flag) {
        for (int number = from; flow.fragments.containsKey(number); number += step) {
            if (has(flow.fragments.get(number), flag)) {
                return OptionalInt.of(number);
            }
        }
        return OptionalInt.empty();
    }

    private void abandonFragments(Flow flow) {
        if (!flow.fragments.isEmpty()) {
            findings.loss("only some fragments of an SCTP message were captured");
        }
        flow.fragments.clear();
        flow.fragmentOctets = 0;
    }
}
