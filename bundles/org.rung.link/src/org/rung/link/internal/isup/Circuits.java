package org.rung.link.internal.isup;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.rung.link.Line;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.Address;
import org.rung.protocol.Connection;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** The circuits that a bed allots between two signalling points, and which end controls each. */
public final class Circuits {
    public static final int LAST = 0xfff;
    private static final String ALLOTTED = "circuits";
    private static final String UNALLOCATED = "unallocatedCircuit";

    public static final List<Setting> SETTINGS = List.of(
            new Setting(ALLOTTED, "the only circuits that a run may touch, such as 1..15, 17..31"),
            new Setting(UNALLOCATED, "a circuit code that the other end does not know, for the tests that need one"));

    private final SortedSet<Integer> allotted = new TreeSet<>();
    private final Optional<Integer> unallocated;
    private final boolean higherPointCode;

    /** Any link of a link set may name circuits. */
    public Circuits(List<Line> lines, Address address) {
        higherPointCode = address.own() > address.peer();
        lines.forEach(
                line -> line.settings().numbers(ALLOTTED, 0, LAST).forEach(each -> allotted.add(each.intValue())));
        if (allotted.isEmpty()) {
            throw lines.get(0).settings().missing(ALLOTTED);
        }
        unallocated = lines.stream()
                .flatMap(line -> unallocatedIn(line.settings()).stream())
                .findFirst();
    }

    private Optional<Integer> unallocatedIn(Settings settings) {
        Optional<Integer> named = settings.number(UNALLOCATED, 0, LAST).map(Long::intValue);
        if (named.filter(allotted::contains).isPresent()) {
            throw settings.wrong(UNALLOCATED, "must not be one of the '" + ALLOTTED + "'");
        }
        return named;
    }

    /** The settings of a built-in bed, with the circuits from 1 to {@code last}, and the last code unallocated. */
    public static Settings wiring(Settings link, int last) {
        return link.with(
                        ALLOTTED,
                        LongStream.rangeClosed(1, last).mapToObj(Value::of).toArray(Value[]::new))
                .with(UNALLOCATED, Value.of(LAST));
    }

    public static Connection connection(int circuit) {
        return new Connection(circuit, "CIC " + circuit);
    }

    public static int of(Message message) {
        return message.fields().number("cic").orElseThrow().intValue();
    }

    /** In ascending order. */
    public List<Integer> allotted() {
        return List.copyOf(allotted);
    }

    /** Whether this end wins a dual seizure: the higher point code controls the even circuits. */
    public boolean controls(int circuit) {
        return circuit % 2 == 0 == higherPointCode;
    }

    boolean isUnallocated(int circuit) {
        return unallocated.equals(Optional.of(circuit));
    }

    boolean mayTouch(int circuit) {
        return allotted.contains(circuit) || isUnallocated(circuit);
    }

    /** The circuits of a kind of connection, with this end as the tester. */
    List<Integer> ofKind(String kind) {
        return switch (kind) {
            case "unallocated" -> unallocated.stream().toList();
            case "controlledByTester" ->
                allotted.stream().filter(this::controls).toList();
            case "controlledByIut" ->
                allotted.stream().filter(circuit -> !controls(circuit)).toList();
            default -> allotted();
        };
    }

    /** Why there is no circuit of a kind at all, if a setting would give one. */
    Optional<String> lack(String kind) {
        return kind.equals("unallocated") && unallocated.isEmpty()
                ? Optional.of("this test needs the bed to name an '" + UNALLOCATED + "'")
                : Optional.empty();
    }
}
