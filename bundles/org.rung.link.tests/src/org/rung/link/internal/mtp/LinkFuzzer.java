package org.rung.link.internal.mtp;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Stacks;
import org.rung.link.Transport;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.protocol.internal.mtp.SequenceNumber;
import org.rung.protocol.internal.mtp.SignalUnit;

/**
 * A Jazzer target. Its argument names what is fuzzed: point, mtp2 or mtp3. That is joined to a real signalling point and
 * brought into service; then the input is a series of frames, messages, orders and pauses.
 */
public final class LinkFuzzer {
    private static final int LINKS = 2;
    private static final int LONGEST_PAUSE = 2000;
    private static final List<String> ACTIONS = List.of(
            "activateLink", "deactivateLink", "breakLink", "answerLinkTests", "sample", "breakPath", "powerDown");
    private static String subject;

    private final Scheduler scheduler = Scheduler.virtual(0);
    private final List<Wire> wires = new ArrayList<>();
    private final LinkSet peer;
    private final BiConsumer<Integer, Integer> order;

    private LinkFuzzer(String fuzzed) {
        List<Line> near = new ArrayList<>();
        List<Line> far = new ArrayList<>();
        for (int code = 0; code < LINKS; code++) {
            Wire wire = new Wire(scheduler);
            wires.add(wire);
            near.add(new Line("L" + code, wire.near, SignallingPoint.wiring(1, 2, code)));
            far.add(new Line("L" + code, wire.far, SignallingPoint.wiring(2, 1, code)));
        }
        peer = new LinkSet(far, scheduler, LinkSet.Tap.NONE);
        peer.open(message -> {});
        order = fuzzed.equals("point") ? openPoint(near) : openPort(Protocols.named(fuzzed), near);
        IntStream.range(0, LINKS).forEach(link -> order.accept(link, 0));
        scheduler.runUntil(() -> false, Duration.ofSeconds(1));
    }

    public static void fuzzerInitialize(String[] arguments) {
        subject = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] input) {
        check(subject, input);
    }

    /** Nothing may be thrown, and a signalling point must come back into service once the line is clean again. */
    static void check(String fuzzed, byte[] input) {
        LinkFuzzer fuzzer = new LinkFuzzer(fuzzed);
        ByteBuffer script = ByteBuffer.wrap(input);
        while (script.remaining() >= 2) {
            fuzzer.step(script);
        }
        fuzzer.wires.forEach(wire -> wire.setCut(false));
        fuzzer.scheduler.runUntil(() -> false, Duration.ofSeconds(3));
        if (fuzzed.equals("point")
                && !fuzzer.scheduler.runUntil(
                        () -> fuzzer.peer.isAvailable()
                                && fuzzer.peer.links().stream().allMatch(SignallingLink::isAvailable),
                        Duration.ofMinutes(3))) {
            throw new AssertionError("the links did not recover");
        }
    }

    private BiConsumer<Integer, Integer> openPoint(List<Line> lines) {
        SignallingPoint point = SignallingPoint.of(lines, scheduler);
        point.open(message -> point.send(message.service(), message.sls(), message.data()));
        return (link, number) -> point.send(Msu.ISUP, number, Octets.of(number));
    }

    private BiConsumer<Integer, Integer> openPort(Protocol protocol, List<Line> lines) {
        Port port = Stacks.carrying(protocol).port(protocol, lines, scheduler);
        PortRecorder recorder = new PortRecorder();
        port.open(recorder);
        return (link, number) -> {
            String action = ACTIONS.get(number % ACTIONS.size());
            if (recorder.outages.isEmpty() && port.performs(action)) {
                port.perform(new Request(Request.Kind.ASK, action, Value.Group.EMPTY, port.numbered(link), action));
            }
        };
    }

    private void step(ByteBuffer script) {
        int choice = Byte.toUnsignedInt(script.get());
        int number = Byte.toUnsignedInt(script.get());
        int link = choice % LINKS;
        Transport.Listener fuzzed = wires.get(link).near.listener;
        if (fuzzed == null) {
            return;
        }
        switch (choice / LINKS % 8) {
            case 0 -> fuzzed.received(take(script, number + choice / 16 * 4));
            case 1 ->
                fuzzed.received(new SignalUnit(
                                SequenceNumber.INITIAL.plus(number),
                                SequenceNumber.INITIAL.plus(choice / 16),
                                take(script, number % 3))
                        .octets());
            case 2 -> IntStream.range(0, number).forEach(error -> fuzzed.receivedCorrupted());
            case 3 ->
                peer.links().get(link).send(peer.address().message(choice / 16, number, take(script, number / 16)));
            case 4 -> Msu.parse(take(script, number)).ifPresent(peer.links().get(link)::send);
            case 5 -> wires.get(link).setCut(number % 2 == 0);
            case 6 -> order.accept(link, number);
            default -> scheduler.runUntil(() -> false, Duration.ofMillis((long) number * number % LONGEST_PAUSE));
        }
    }

    private static Octets take(ByteBuffer script, int wanted) {
        byte[] bytes = new byte[Math.min(wanted, script.remaining())];
        script.get(bytes);
        return Octets.of(bytes);
    }
}
