package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.List;
import org.rung.protocol.internal.coding.Bits;
import org.rung.protocol.internal.coding.OctetGroup;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.coding.Word;

/** Compiles {@code octet} and {@code octets} lines. */
final class OctetReader {
    private static final int MOST_OCTETS = 7;
    private static final long BELOW_EXTENSION_BIT = 0x7f;

    private final Entries entries;
    private final Scope scope;

    OctetReader(Entries entries, Scope scope) {
        this.entries = entries;
        this.scope = scope;
    }

    Part octets(Words words) {
        int size = (int) words.number("the count of octets", 1, MOST_OCTETS);
        boolean lowFirst = words.accept("lowFirst");
        return word(size, lowFirst, (1L << Byte.SIZE * size) - 1, scope.nextOctets(size), bitLines(words));
    }

    Part octet(Words words) {
        String number = scope.nextOctets(1);
        if (!words.accept("ext")) {
            return word(1, false, 0xff, number, bitLines(words));
        }
        List<Words> first = new ArrayList<>();
        List<Words> further = new ArrayList<>();
        for (Words line : bitLines(words)) {
            (line.accept("more") ? further : first).add(line);
        }
        List<Word> group = new ArrayList<>(List.of(word(1, false, BELOW_EXTENSION_BIT, number, first)));
        for (Words line : further) {
            String letter = String.valueOf((char) ('a' + (group.size() - 1) % 26));
            group.add(word(1, false, BELOW_EXTENSION_BIT, number.concat(letter), bitLines(line)));
        }
        return OctetGroup.of(group, "extension".concat(number));
    }

    /** A lone field may stand on the octet's own line. */
    private static List<Words> bitLines(Words words) {
        List<Words> lines = new ArrayList<>();
        if (words.hasMore()) {
            lines.add(words);
        } else {
            for (Line line : words.children()) {
                lines.add(new Words(line, 0));
            }
        }
        return lines;
    }

    private Word word(int size, boolean lowFirst, long usable, String number, List<Words> lines) {
        List<Bits> all = new ArrayList<>();
        long taken = 0;
        for (Words line : lines) {
            String coding = new StringBuilder(size == 1 ? "octet " : "from octet ")
                    .append(number)
                    .append(line.peek().contains("-") ? ", bits " : ", bit ")
                    .append(line.peek())
                    .toString();
            Words.Range range = line.range("a bit", 1, Long.bitCount(usable));
            long max = (1L << range.high() - range.low() + 1) - 1;
            long mask = max << range.low() - 1;
            if ((mask & taken) != 0) {
                throw line.error("these bits overlap an earlier field");
            }
            taken |= mask;
            all.add(bits(line, mask, max, coding));
        }
        return new Word(size, lowFirst, usable, all, scope.spareName(number));
    }

    private Bits bits(Words line, long mask, long max, String coding) {
        if (!line.accept("=")) {
            Description field = Description.read(line.name(), line, entries);
            return new Bits.Numeric(mask, scope.declare(field.number(coding, 0, max, entries.values(line)), line));
        }
        Bits derived;
        if (line.accept("odd")) {
            derived = new Bits.Odd(mask);
        } else if (line.accept("count")) {
            derived = new Bits.Count(mask);
        } else {
            derived = new Bits.Constant(mask, line.number("the value", 0, max));
        }
        line.endLeaf();
        return derived;
    }
}
