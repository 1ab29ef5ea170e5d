package org.rung.sim.internal.isup;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.internal.mtp.Msu;

/** The route to the neighbour: its signalling and its circuits. */
final class Trunk {
    private static final int TIME_SLOTS = 32;
    private static final int SIGNALLING_SLOT = 16;

    private final Protocol protocol;
    private final SignallingPoint point;
    private final Circuits plan;
    private final Map<Integer, Circuit> circuits = new TreeMap<>();

    Trunk(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        this.protocol = protocol;
        point = SignallingPoint.of(lines, scheduler);
        plan = new Circuits(lines, point.address());
        plan.allotted().forEach(number -> circuits.put(number, new Circuit(number)));
    }

    /** Messages with a format error are discarded. */
    void open(Consumer<Message> receiver) {
        point.open(unit -> {
            if (unit.service() == Msu.ISUP) {
                Transfer transfer = Transfer.decode(protocol, Direction.RECEIVED, unit.data(), any -> Connection.NONE);
                Message message = transfer.message();
                // Supervision has its own rules for a range that is out of bounds.
                if (transfer.defects().isEmpty() || message.fields().has("rangeAndStatus.range")) {
                    receiver.accept(message);
                }
            }
        });
    }

    void send(int circuit, Message message) {
        point.send(Msu.ISUP, circuit, encode(message.with("cic", circuit)));
    }

    /** @throws EncodeException if the message cannot be sent at all */
    boolean fits(Message message) {
        return encode(message).length() <= Msu.LARGEST_DATA;
    }

    private Octets encode(Message message) {
        return protocol.encode(Defaults.complete(protocol, message));
    }

    Optional<Circuit> circuit(int number) {
        return Optional.ofNullable(circuits.get(number));
    }

    /** Those of these circuits that exist. */
    List<Circuit> circuits(List<Integer> numbers) {
        return numbers.stream().flatMap(number -> circuit(number).stream()).toList();
    }

    /** Between calls of the same width, control goes by the code of the first circuit divided by that width. */
    boolean controls(int first, int width) {
        return plan.controls(first / width);
    }

    /** Where a call of so many circuits may start, with those that this end controls first. */
    List<Integer> starts(int width) {
        return circuits.keySet().stream()
                .filter(number -> width == 1 || beginsBlock(number % TIME_SLOTS, width))
                .sorted(Comparator.comparing(number -> !controls(number, width)))
                .toList();
    }

    /** Multirate calls divide the time slots that carry traffic into equal blocks. */
    private static boolean beginsBlock(int slot, int width) {
        int before = slot > SIGNALLING_SLOT ? slot - 2 : slot - 1;
        return slot != 0 && slot != SIGNALLING_SLOT && before % width == 0 && before + width <= TIME_SLOTS - 2;
    }

    void close() {
        point.close();
    }
}
