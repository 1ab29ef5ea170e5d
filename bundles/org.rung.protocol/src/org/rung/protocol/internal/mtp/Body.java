package org.rung.protocol.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.FieldDefinition;

/** What follows the heading in a message of level 3 itself: bit fields, lowest first, in a whole number of octets. */
enum Body {
    NONE(0),
    SEQUENCE_NUMBER(1, new Bits("fsn", "FSN of the last accepted MSU", 0, 7)),
    CHANGEBACK_CODE(1, new Bits("code", "Changeback code", 0, 8)),
    DESTINATION(2, Bits.DESTINATION),
    CONGESTED_DESTINATION(2, Bits.DESTINATION, new Bits("congestion", "Congestion status", 14, 2)),
    DATA_LINK(2, new Bits("dataLink", "Signalling data link identity", 0, 12)),
    USER_PART(
            3,
            Bits.DESTINATION,
            new Bits("userPart", "User part identity", 16, 4),
            new Bits("cause", "Unavailability cause", 20, 4)),
    /** The pattern itself follows. */
    TEST_PATTERN(1, new Bits(Body.LENGTH, "Length of the test pattern", 4, 4));

    private static final String LENGTH = "length";
    private static final String PATTERN = "pattern";
    private static final int OFFSET = Msu.HEADER + 1;
    private static final int LONGEST_PATTERN = 15;

    private record Bits(String name, String title, int first, int width) {
        static final Bits DESTINATION = new Bits("destination", "Destination", 0, 14);

        long max() {
            return (1L << width) - 1;
        }

        FieldDefinition definition() {
            FieldSketch sketch = FieldSketch.number(
                    name, title, "after the heading, bits " + (first + 1) + "-" + (first + width), max());
            return name.equals(LENGTH) ? sketch.optional() : sketch.shown().usually(0);
        }
    }

    final int size;
    private final List<Bits> fields;

    Body(int size, Bits... fields) {
        this.size = size;
        this.fields = List.of(fields);
    }

    FieldDefinition[] definitions() {
        List<FieldDefinition> definitions =
                new ArrayList<>(fields.stream().map(Bits::definition).toList());
        if (this == TEST_PATTERN) {
            definitions.add(FieldSketch.octets(PATTERN, "Test pattern", "after the length", LONGEST_PATTERN)
                    .usually(Octets.of(0x55, 0xaa)));
        }
        return definitions.toArray(FieldDefinition[]::new);
    }

    /** Reads contents that are at least {@link #size} octets long. */
    void read(Octets contents, FoundFields found) {
        long all = LowFirst.number(contents, 0, size);
        for (Bits bits : fields) {
            int firstOctet = bits.first / Byte.SIZE;
            int lastOctet = (bits.first + bits.width - 1) / Byte.SIZE;
            found.number(bits.name, all >> bits.first & bits.max(), OFFSET + firstOctet, lastOctet - firstOctet + 1);
        }
        Octets rest = contents.from(size);
        long expected = 0;
        if (this == TEST_PATTERN) {
            expected = all >> fields.get(0).first;
            found.octets(PATTERN, rest, OFFSET + size);
        }
        if (rest.length() != expected) {
            found.defect("it should have " + Names.count(size + expected, "octet") + " after the heading, not "
                    + contents.length());
        }
    }

    Octets write(GivenFields given) {
        Octets pattern = this == TEST_PATTERN ? given.octets(PATTERN) : Octets.EMPTY;
        long all = 0;
        for (Bits bits : fields) {
            long value = bits.name.equals(LENGTH) ? given.number(LENGTH, pattern.length()) : given.number(bits.name);
            all |= value << bits.first;
        }
        return LowFirst.octets(all, size).concat(pattern);
    }
}
