package org.rung.link.internal.m3ua;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.rung.core.Octets;

/** A message of M3UA, as RFC 4666 lays it out. */
record M3uaMessage(Kind kind, List<Parameter> parameters) {
    static final int HEADER = 8;

    /** Far above any message of narrowband SS7, and of its management. */
    static final int LONGEST = 8192;

    static final int ROUTING_CONTEXT = 0x0006;
    static final int TRAFFIC_MODE = 0x000b;
    static final int ERROR_CODE = 0x000c;
    static final int STATUS = 0x000d;
    static final int AFFECTED_POINT_CODES = 0x0012;
    static final int NETWORK_APPEARANCE = 0x0200;
    static final int PROTOCOL_DATA = 0x0210;

    private static final int VERSION = 1;
    private static final int PARAMETER_HEADER = 4;

    /** The code is the message class and the message type. */
    enum Kind {
        ERR(0x0000),
        NTFY(0x0001),
        DATA(0x0101),
        DUNA(0x0201),
        DAVA(0x0202),
        DAUD(0x0203),
        SCON(0x0204),
        DUPU(0x0205),
        DRST(0x0206),
        ASPUP(0x0301),
        ASPDN(0x0302),
        BEAT(0x0303),
        ASPUP_ACK(0x0304),
        ASPDN_ACK(0x0305),
        BEAT_ACK(0x0306),
        ASPAC(0x0401),
        ASPIA(0x0402),
        ASPAC_ACK(0x0403),
        ASPIA_ACK(0x0404),
        UNKNOWN(0xffff);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        static Kind of(int code) {
            return Stream.of(values())
                    .filter(kind -> kind.code == code)
                    .findFirst()
                    .orElse(UNKNOWN);
        }
    }

    record Parameter(int tag, Octets value) {}

    static M3uaMessage of(Kind kind) {
        return new M3uaMessage(kind, List.of());
    }

    /** The length of the message that begins with this header; empty if it is none of M3UA's. */
    static OptionalInt length(ByteBuffer header) {
        int length = header.getInt(4);
        return header.get(0) == VERSION && length >= HEADER && length <= LONGEST
                ? OptionalInt.of(length)
                : OptionalInt.empty();
    }

    /** Empty if the octets are not one whole message. The last parameter may lack its padding. */
    static Optional<M3uaMessage> parse(Octets octets) {
        ByteBuffer in = ByteBuffer.wrap(octets.toArray());
        int end = octets.length() < HEADER ? -1 : length(in).orElse(-1);
        if (end < 0 || end > octets.length() || padded(end) < octets.length()) {
            return Optional.empty();
        }
        List<Parameter> parameters = new ArrayList<>();
        int at = HEADER;
        while (at < end) {
            int length = end - at < PARAMETER_HEADER ? 0 : in.getChar(at + 2);
            if (length < PARAMETER_HEADER || length > end - at) {
                return Optional.empty();
            }
            parameters.add(new Parameter(in.getChar(at), octets.slice(at + PARAMETER_HEADER, at + length)));
            at += padded(length);
        }
        return Optional.of(new M3uaMessage(Kind.of(in.getChar(2)), parameters));
    }

    private static int padded(int length) {
        return length + 3 & ~3;
    }

    M3uaMessage with(int tag, Octets value) {
        return new M3uaMessage(
                kind,
                Stream.concat(parameters.stream(), Stream.of(new Parameter(tag, value)))
                        .toList());
    }

    M3uaMessage with(int tag, long number) {
        return with(
                tag,
                Octets.of(
                        ByteBuffer.allocate(Integer.BYTES).putInt((int) number).array()));
    }

    M3uaMessage withAny(int tag, Optional<Long> number) {
        return number.map(given -> with(tag, given)).orElse(this);
    }

    Optional<Octets> value(int tag) {
        return parameters.stream()
                .filter(each -> each.tag() == tag)
                .map(Parameter::value)
                .findFirst();
    }

    /** The 32-bit numbers in a parameter; none if it is missing. */
    List<Long> numbers(int tag) {
        ByteBuffer value = ByteBuffer.wrap(value(tag).orElse(Octets.EMPTY).toArray());
        List<Long> numbers = new ArrayList<>();
        while (value.remaining() >= Integer.BYTES) {
            numbers.add(Integer.toUnsignedLong(value.getInt()));
        }
        return numbers;
    }

    Octets octets() {
        int length = HEADER
                + parameters.stream()
                        .mapToInt(each -> padded(PARAMETER_HEADER + each.value().length()))
                        .sum();
        ByteBuffer out = ByteBuffer.allocate(length)
                .put((byte) VERSION)
                .put((byte) 0)
                .putChar((char) kind.code)
                .putInt(length);
        for (Parameter parameter : parameters) {
            out.putChar((char) parameter.tag())
                    .putChar((char) (PARAMETER_HEADER + parameter.value().length()))
                    .put(parameter.value().toArray());
            out.position(padded(out.position()));
        }
        return Octets.of(out.array());
    }
}
