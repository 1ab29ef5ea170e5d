package org.rung.protocol.internal.mtp;

import static org.rung.protocol.internal.mtp.FieldSketch.number;
import static org.rung.protocol.internal.mtp.FieldSketch.octets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.Decoded;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

/**
 * Signal units as messages, from the BSN on. Check bits are no part of a unit unless it names them: two octets more than
 * the length indicator counts are read as check bits, which is how a capture keeps a unit that was spoilt on purpose.
 */
public final class Mtp2 extends MtpProtocol {
    public static final String FISU = "FISU";
    public static final String MSU = "MSU";
    public static final String CHECK_BITS = "checkBits";
    public static final int CHECK_OCTETS = CheckBits.OCTETS;
    public static final long WRONG = 0;

    private static final String UNDEFINED_STATUS = "LSSU";
    private static final String FRAGMENT = "FRAGMENT";
    private static final int LARGEST_SIZE = 1000;
    private static final int LAST_NUMBER = SequenceNumber.MODULUS - 1;
    private static final Protocol INSTANCE = new Mtp2();

    private Mtp2() {
        super(2);
        for (LinkStatus status : LinkStatus.values()) {
            define(status.name(), status.title(), header(false), statusField().usually(status.field()));
        }
        define(
                UNDEFINED_STATUS,
                "Link status signal unit with an undefined status",
                header(false),
                statusField().shown().usually(Octets.of(7)));
        define(FISU, "Fill-in signal unit", header(true));
        define(
                MSU,
                "Message signal unit",
                header(true),
                octets("data", "Service information octet and signalling information", "from octet 4", LARGEST_SIZE)
                        .usually(new Msu(2, Msu.TEST_TRAFFIC, 0, 0, 0, TestTraffic.data(0)).octets()),
                number("size", "Number of octets of data", "cuts the data, or pads it with zeros", LARGEST_SIZE)
                        .optional());
        define(
                FRAGMENT,
                "Frame too short for a signal unit",
                List.of(),
                octets("octets", "Octets", "the whole frame", SignalUnit.HEADER - 1)
                        .shown()
                        .usually(Octets.of(0xff, 0xff)));
    }

    public static Protocol protocol() {
        return INSTANCE;
    }

    private static FieldSketch statusField() {
        return octets("status", "Status field", "from octet 4", 2);
    }

    private static List<FieldDefinition> header(boolean numbersMatter) {
        Stream<FieldDefinition> numbers = Stream.of(
                        number("bsn", "Backward sequence number", "octet 1, bits 1-7", LAST_NUMBER),
                        number("bib", "Backward indicator bit", "octet 1, bit 8", 1),
                        number("fsn", "Forward sequence number", "octet 2, bits 1-7", LAST_NUMBER),
                        number("fib", "Forward indicator bit", "octet 2, bit 8", 1))
                .map(field -> (numbersMatter ? field.shown() : field).usually(((FieldType.Int) field.type()).max()));
        FieldDefinition length = number("length", "Length indicator", "octet 3, bits 1-6", SignalUnit.LARGEST_INDICATOR)
                .optional();
        FieldDefinition checkBits = number(
                        CHECK_BITS,
                        "Check bits",
                        "the last two octets",
                        1,
                        new NamedValue(WRONG, "wrong", "wrong"),
                        new NamedValue(1, "right", "right"))
                .optional();
        return Stream.concat(numbers, Stream.of(length, checkBits)).toList();
    }

    @Override
    public Decoded decode(Octets frame) {
        FoundFields found = new FoundFields();
        if (frame.length() < SignalUnit.HEADER) {
            return found.octets("octets", frame, 0)
                    .defect("a signal unit has at least " + SignalUnit.HEADER + " octets")
                    .as(FRAGMENT);
        }
        int indicator = SignalUnit.indicatorIn(frame);
        boolean checked = indicator < SignalUnit.LARGEST_INDICATOR
                && frame.length() == SignalUnit.HEADER + indicator + CheckBits.OCTETS;
        Octets unit = checked ? frame.slice(0, frame.length() - CheckBits.OCTETS) : frame;
        SignalUnit parts = new SignalUnit(
                SequenceNumber.in(unit.get(0)), SequenceNumber.in(unit.get(1)), unit.from(SignalUnit.HEADER));
        found.number("bsn", parts.backward().number(), 0, 1)
                .number("bib", parts.backward().indicator(), 0, 1)
                .number("fsn", parts.forward().number(), 1, 1)
                .number("fib", parts.forward().indicator(), 1, 1)
                .number("length", indicator, 2, 1);
        String type = readPayload(parts, indicator, found);
        if (checked) {
            boolean right = frame.from(unit.length()).equals(CheckBits.of(unit, true));
            found.number(CHECK_BITS, right ? 1 : WRONG, unit.length(), CheckBits.OCTETS);
            if (!right) {
                found.defect("the check bits are wrong");
            }
        }
        return found.as(type);
    }

    private static String readPayload(SignalUnit unit, int indicator, FoundFields found) {
        int size = unit.payload().length();
        if (indicator != SignalUnit.indicatorFor(size)) {
            found.defect("the length indicator is " + indicator + " for " + Names.count(size, "octet"));
        }
        if (size > SignalUnit.LARGEST_PAYLOAD) {
            found.defect("the signalling information is longer than " + (SignalUnit.LARGEST_PAYLOAD - 1) + " octets");
        }
        if (unit.isFillIn()) {
            return FISU;
        }
        if (unit.isMessage()) {
            found.octets("data", unit.payload(), SignalUnit.HEADER).number("size", size, SignalUnit.HEADER, size);
            return MSU;
        }
        found.octets("status", unit.payload(), SignalUnit.HEADER);
        if (unit.status().isEmpty()) {
            found.defect("the status is not defined");
        }
        return unit.status().map(LinkStatus::name).orElse(UNDEFINED_STATUS);
    }

    @Override
    public Octets encode(Message message) {
        GivenFields given = fieldsOf(message);
        if (message.is(FRAGMENT)) {
            return given.octets("octets");
        }
        Octets payload =
                switch (message.type()) {
                    case FISU -> Octets.EMPTY;
                    case MSU -> {
                        byte[] data = given.octets("data").toArray();
                        yield Octets.of(Arrays.copyOf(data, given.number("size", data.length)));
                    }
                    default -> given.octets("status");
                };
        Octets unit = Octets.of(
                        new SequenceNumber(given.number("bsn"), given.number("bib")).octet(),
                        new SequenceNumber(given.number("fsn"), given.number("fib")).octet(),
                        given.number("length", SignalUnit.indicatorFor(payload.length())))
                .concat(payload);
        return given.has(CHECK_BITS) ? unit.concat(CheckBits.of(unit, given.number(CHECK_BITS) != WRONG)) : unit;
    }
}
