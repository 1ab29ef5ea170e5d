package org.rung.protocol.internal.mtp;

import static org.rung.protocol.internal.mtp.FieldSketch.number;
import static org.rung.protocol.internal.mtp.FieldSketch.octets;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;

/**
 * The messages of level 3, from the service information octet on. A status field of one octet stands for the LSSU with
 * which a link is taken out of service, since no message of level 3 shows that.
 */
public final class Mtp3 extends MtpProtocol {
    private static final String TRAFFIC = "TRAFFIC";
    private static final String ISUP = "ISUP";
    private static final String USER = "USER";
    private static final int LAST_SERVICE = 15;
    private static final Protocol INSTANCE = new Mtp3();

    private final NestedIsup isup = new NestedIsup(Protocols.named("isup"));

    private Mtp3() {
        super(3);
        List<FieldDefinition> label = label();
        for (Heading heading : Heading.values()) {
            define(heading.name(), heading.title, label, heading.body.definitions());
        }
        define(
                TRAFFIC,
                "Test traffic",
                label,
                number("serial", "Serial number", "octets 6-9", 0xffff_ffffL)
                        .shown()
                        .usually(0),
                number("length", "Number of zeros that follow", "octets 10-11", Msu.LARGEST_DATA - TestTraffic.HEADER)
                        .usually(0));
        define(ISUP, "ISDN user part message", label, isup.definitions());
        FieldSketch service = number(
                        "service",
                        "Service indicator",
                        "octet 1, bits 1-4",
                        LAST_SERVICE,
                        new NamedValue(Msu.MANAGEMENT, "management", "signalling network management"),
                        new NamedValue(Msu.LINK_TEST, "linkTest", "signalling network testing and maintenance"),
                        new NamedValue(3, "sccp", "SCCP"),
                        new NamedValue(Msu.TUP, "tup", "telephone user part"))
                .shown();
        FieldDefinition rest =
                octets("octets", "Octets", "to the end", Msu.LARGEST_DATA).usually(Octets.EMPTY);
        define(USER, "Message of another user part", label, service.usually(3), rest);
        define(
                Message.UNKNOWN,
                "Message with an undefined heading",
                label,
                service.usually(Msu.MANAGEMENT),
                number("code", "Heading codes H1 and H0", "octet 6", 0xff)
                        .shown()
                        .usually(0xff),
                rest);
        for (LinkStatus status : LinkStatus.values()) {
            define(status.name(), status.title(), List.of());
        }
    }

    public static Protocol protocol() {
        return INSTANCE;
    }

    private static List<FieldDefinition> label() {
        NamedValue[] networks = IntStream.range(0, Msu.NETWORKS.size())
                .mapToObj(code -> new NamedValue(
                        code, Msu.NETWORKS.get(code), Msu.NETWORKS.get(code).replace("Spare", ", spare")))
                .toArray(NamedValue[]::new);
        return List.of(
                number("network", "Network indicator", "octet 1, bits 7-8", networks.length - 1, networks)
                        .usually(2),
                number("dpc", "Destination point code", "routing label, bits 1-14", Msu.LAST_POINT_CODE)
                        .usually(0),
                number("opc", "Originating point code", "routing label, bits 15-28", Msu.LAST_POINT_CODE)
                        .usually(0),
                number("sls", "Signalling link selection or code", "routing label, bits 29-32", Msu.SELECTIONS - 1)
                        .shown()
                        .usually(0));
    }

    private static Optional<LinkStatus> status(Predicate<LinkStatus> test) {
        return Stream.of(LinkStatus.values()).filter(test).findFirst();
    }

    @Override
    public Decoded decode(Octets octets) throws DecodeException {
        FoundFields found = new FoundFields();
        Optional<LinkStatus> status =
                octets.length() == 1 ? status(each -> each.field().equals(octets)) : Optional.empty();
        if (status.isPresent()) {
            return found.as(status.get().name());
        }
        Msu message = Msu.parse(octets).orElseThrow(() -> endsIn(octets, "routing label"));
        found.number("network", message.network(), 0, 1)
                .number("dpc", message.dpc(), 1, 2)
                .number("opc", message.opc(), 2, 3)
                .number("sls", message.sls(), 4, 1);
        if (message.data().length() > Msu.LARGEST_DATA) {
            found.defect("it is longer than an MSU can be");
        }
        switch (message.service()) {
            case Msu.MANAGEMENT, Msu.LINK_TEST -> {
                return found.as(readOwn(message, octets, found));
            }
            case Msu.TEST_TRAFFIC -> {
                readTraffic(message, octets, found);
                return found.as(TRAFFIC);
            }
            case Msu.ISUP -> {
                isup.read(message.data(), found);
                return found.as(ISUP);
            }
            default -> {
                return found.number("service", message.service(), 0, 1)
                        .octets("octets", message.data(), Msu.HEADER)
                        .as(USER);
            }
        }
    }

    private static String readOwn(Msu message, Octets octets, FoundFields found) throws DecodeException {
        if (message.data().isEmpty()) {
            throw endsIn(octets, "heading");
        }
        Octets contents = message.data().from(1);
        if (Heading.named(message).isEmpty()) {
            found.number("service", message.service(), 0, 1)
                    .number("code", message.data().get(0), Msu.HEADER, 1)
                    .octets("octets", contents, Msu.HEADER + 1);
            return Message.UNKNOWN;
        }
        Heading heading = Heading.of(message).orElseThrow(() -> endsIn(octets, "fields after the heading"));
        heading.body.read(contents, found);
        return heading.name();
    }

    private static void readTraffic(Msu message, Octets octets, FoundFields found) throws DecodeException {
        long serial = TestTraffic.serial(message).orElseThrow(() -> endsIn(octets, "serial number and length"));
        int length = (int) LowFirst.number(message.data(), TestTraffic.SERIAL_OCTETS, TestTraffic.LENGTH_OCTETS);
        found.number("serial", serial, Msu.HEADER, TestTraffic.SERIAL_OCTETS)
                .number("length", length, Msu.HEADER + TestTraffic.SERIAL_OCTETS, TestTraffic.LENGTH_OCTETS);
        if (!message.data().equals(TestTraffic.data(serial, length))) {
            found.defect("the length is not followed by " + Names.count(length, "zero") + " and nothing else");
        }
    }

    private static DecodeException endsIn(Octets octets, String part) {
        return new DecodeException(octets.length(), "the message is too short for its " + part);
    }

    @Override
    public Octets encode(Message message) {
        GivenFields given = fieldsOf(message);
        return switch (message.type()) {
            case TRAFFIC ->
                labelled(given, Msu.TEST_TRAFFIC, TestTraffic.data(given.number("serial"), given.number("length")));
            case ISUP -> labelled(given, Msu.ISUP, isup.write(given));
            case USER -> labelled(given, given.number("service"), given.octets("octets"));
            case Message.UNKNOWN ->
                labelled(
                        given,
                        given.number("service"),
                        Octets.of(given.number("code")).concat(given.octets("octets")));
            default ->
                status(each -> message.is(each.name())).map(LinkStatus::field).orElseGet(() -> {
                    Heading heading = Heading.valueOf(message.type());
                    return labelled(given, heading.service(), heading.before(heading.body.write(given)));
                });
        };
    }

    private static Octets labelled(GivenFields given, int service, Octets data) {
        return new Msu(
                        given.number("network"),
                        service,
                        given.number("dpc"),
                        given.number("opc"),
                        given.number("sls"),
                        data)
                .octets();
    }
}
