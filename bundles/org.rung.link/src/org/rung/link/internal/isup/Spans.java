package org.rung.link.internal.isup;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rung.core.Octets;
import org.rung.protocol.Message;

/** The circuits that an ISUP message acts on. */
public final class Spans {
    private static final int TIME_SLOTS = 32;
    private static final int SIGNALLING_SLOT = 16;
    private static final Map<Long, Integer> FIXED_RATES = Map.of(7L, 2, 8L, 6, 9L, 24, 10L, 30);
    /** From this medium on, the codes stand for 3 x 64 kbit/s, 4 x 64 kbit/s and so on. */
    private static final int THREE_TIMES_64K = 16;

    private static final int LAST_MEDIUM = 42;

    private Spans() {}

    /** The message's own circuit, with those of its range or of its multirate connection. */
    public static List<Integer> of(Message message) {
        int first = Circuits.of(message);
        if (message.is("IAM")) {
            long medium = message.fields()
                    .number("transmissionMediumRequirement.value")
                    .orElse(0L);
            return message.fields()
                    .octets("circuitAssignmentMap.map")
                    .map(map -> mapped(first, map))
                    .orElseGet(() -> ofCall(first, medium));
        }
        return IntStream.rangeClosed(first, first + range(message)).boxed().toList();
    }

    /** A multirate call takes the time slots that follow its first, but not the one that carries signalling. */
    public static List<Integer> ofCall(int first, long medium) {
        boolean multiple = medium >= THREE_TIMES_64K && medium <= LAST_MEDIUM;
        return IntStream.iterate(first, circuit -> circuit + 1)
                .filter(circuit -> circuit == first || circuit % TIME_SLOTS != SIGNALLING_SLOT)
                .limit(multiple ? medium - THREE_TIMES_64K + 3 : FIXED_RATES.getOrDefault(medium, 1))
                .boxed()
                .toList();
    }

    private static List<Integer> mapped(int first, Octets map) {
        int firstSlot = first - first % TIME_SLOTS + 1;
        IntStream marked = BitSet.valueOf(map.toArray()).stream().map(bit -> firstSlot + bit);
        return IntStream.concat(IntStream.of(first), marked).distinct().boxed().toList();
    }

    public static int range(Message message) {
        return message.fields().number("rangeAndStatus.range").orElse(0L).intValue();
    }

    /** The circuits of the range whose status bit is set. */
    public static List<Integer> marked(Message message) {
        int first = Circuits.of(message);
        Octets status = message.fields().octets("rangeAndStatus.status").orElse(Octets.EMPTY);
        return BitSet.valueOf(status.toArray()).get(0, range(message) + 1).stream()
                .mapToObj(bit -> first + bit)
                .toList();
    }
}
