package org.rung.protocol.internal.isup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/**
 * The rules of Q.763, 3.43, that tie range and status to each other and to the message. A status that is left unsaid marks every
 * circuit of the range, or in an acknowledgement of a reset none.
 */
record GroupRange(Part parameters, Status status, int widest) implements Part {
    enum Status {
        ABSENT,
        USUALLY_CLEAR,
        USUALLY_SET
    }

    private static final String PARAMETER = "rangeAndStatus";
    private static final String STATUS = "status";
    private static final int MOST_CIRCUITS = 32;

    static Part check(String message, Part parameters) {
        return switch (message) {
            case "GRS", "CQM", "CQR" -> new GroupRange(parameters, Status.ABSENT, MOST_CIRCUITS - 1);
            case "GRA" -> new GroupRange(parameters, Status.USUALLY_CLEAR, MOST_CIRCUITS - 1);
            case "CGB", "CGU", "CGBA", "CGUA" -> new GroupRange(parameters, Status.USUALLY_SET, 0xff);
            default -> parameters;
        };
    }

    @Override
    public List<FieldDefinition> members() {
        return parameters.members();
    }

    @Override
    public void decode(Input in) throws DecodeException {
        parameters.decode(in);
        if (!(in.valueOf(PARAMETER) instanceof Value.Group given) || !given.has("range")) {
            return;
        }
        int range = given.number("range").orElseThrow().intValue();
        Octets bits = given.octets(STATUS).orElse(Octets.EMPTY);
        int needed = status == Status.ABSENT ? 0 : range / Byte.SIZE + 1;
        if (range > widest) {
            in.defect("the range is " + range + "; the most is " + widest);
        }
        // Range 0 is for national use, with or without a status.
        if (bits.length() != needed && (range > 0 || !bits.isEmpty())) {
            in.defect("the status has " + Names.count(bits.length(), "octet") + ", not " + needed);
        } else if (BitSet.valueOf(bits.toArray()).get(0, range + 1).cardinality() > MOST_CIRCUITS) {
            in.defect("the status marks more than " + MOST_CIRCUITS + " circuits");
        }
    }

    @Override
    public void encode(Output out) {
        if (status != Status.ABSENT) {
            out.amend(PARAMETER, this::withStatus);
        }
        parameters.encode(out);
    }

    private Value.Group withStatus(Value.Group given) {
        long range = given.number("range").orElse(1L);
        if (given.has(STATUS) || range < 1 || range > 0xff) {
            return given;
        }
        BitSet bits = new BitSet();
        bits.set(0, (int) range + 1, status == Status.USUALLY_SET);
        return given.with(STATUS, Value.of(Octets.of(Arrays.copyOf(bits.toByteArray(), (int) range / Byte.SIZE + 1))));
    }
}
