package org.rung.trace.internal.file;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Direction;

/** The pcapng format: any number of sections, each with its own byte order and interfaces. */
public final class PcapngFile {
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int TIME_OFFSET = 14;
    private static final int FRAMING = 12;
    private static final int PACKET_HEADER = 20;
    private static final int MOST_INTERFACES = 4096;
    private static final int LONGEST_NAME = 80;
    private static final int BINARY_RESOLUTION = 0x80;
    private static final BigInteger SECOND = BigInteger.valueOf(1_000_000_000L);

    private record Interface(Packet.Source source, BigInteger ticksASecond, BigInteger offset) {}

    private record Option(int code, ByteBuffer value) {
        String text() {
            return StandardCharsets.UTF_8.decode(value).toString();
        }

        boolean is(int otherCode, int length) {
            return code == otherCode && value.limit() == length;
        }
    }

    private final Pieces input;
    private final TimeOrder packets;
    private final List<Interface> interfaces = new ArrayList<>();

    public PcapngFile(Pieces input, TimeOrder packets) {
        this.input = input;
        this.packets = packets;
    }

    /** Reads what follows the type of the first block. */
    public void read() throws IOException {
        section();
        while (!input.atEnd()) {
            int type = input.read(Integer.BYTES).getInt();
            if (type == Pcapng.SECTION) {
                section();
            } else {
                block(type, Pieces.unsigned(input.read(Integer.BYTES), 0));
            }
        }
    }

    private void section() throws IOException {
        ByteBuffer start = input.read(2 * Integer.BYTES).order(ByteOrder.BIG_ENDIAN);
        if (start.getInt(4) != Pcapng.BYTE_ORDER
                && start.order(ByteOrder.LITTLE_ENDIAN).getInt(4) != Pcapng.BYTE_ORDER) {
            throw new DamagedException("a section has no byte order mark");
        }
        input.order(start.order());
        long length = Pieces.unsigned(start, 0);
        input.skip(length - FRAMING - Integer.BYTES);
        checkEnd(input.read(Integer.BYTES), length);
        interfaces.clear();
    }

    private void block(int type, long length) throws IOException {
        if (length < FRAMING) {
            throw new DamagedException("a block has the impossible length " + length);
        }
        boolean wanted = type >= Pcapng.INTERFACE && type <= Pcapng.ENHANCED_PACKET;
        input.skip(wanted ? 0 : length - FRAMING);
        ByteBuffer body = input.read((wanted ? length - FRAMING : 0) + Integer.BYTES);
        checkEnd(body, length);
        body.limit(body.limit() - Integer.BYTES);
        if (type == Pcapng.INTERFACE) {
            describe(atLeast(body, 8));
        } else if (type == Pcapng.ENHANCED_PACKET) {
            packet(interfaceAt(atLeast(body, PACKET_HEADER).getInt(0)), body);
        } else if (type == OBSOLETE_PACKET) {
            packet(interfaceAt(atLeast(body, PACKET_HEADER).getShort(0)), body);
        } else if (type == SIMPLE_PACKET) {
            throw new DamagedException("its packets have no times; save it with enhanced packet blocks, or as pcap");
        } else if (type == Pcapng.STATISTICS) {
            statistics(atLeast(body, 12));
        }
    }

    private static void checkEnd(ByteBuffer piece, long length) throws DamagedException {
        if (Pieces.unsigned(piece, piece.limit() - Integer.BYTES) != length) {
            throw new DamagedException("the two lengths of a block differ");
        }
    }

    private static ByteBuffer atLeast(ByteBuffer body, long length) throws DamagedException {
        if (body.limit() < length) {
            throw new DamagedException("a block is shorter than its contents");
        }
        return body;
    }

    private Interface interfaceAt(int index) throws DamagedException {
        if (index < 0 || index >= interfaces.size()) {
            throw new DamagedException("a block names interface " + index + ", which is not described");
        }
        return interfaces.get(index);
    }

    private void describe(ByteBuffer body) throws DamagedException {
        if (interfaces.size() == MOST_INTERFACES) {
            throw new DamagedException("it has more than the limit of " + MOST_INTERFACES + " interfaces");
        }
        String name = "link " + (interfaces.size() + 1);
        BigInteger ticks = BigInteger.TEN.pow(6);
        long offset = 0;
        for (Option option : options(body, 8)) {
            if (option.code() == Pcapng.INTERFACE_NAME) {
                String text = option.text();
                name = text.substring(0, Math.min(text.length(), LONGEST_NAME));
            } else if (option.is(Pcapng.TIME_RESOLUTION, 1)) {
                int resolution = option.value().get(0);
                ticks = ((resolution & BINARY_RESOLUTION) == 0 ? BigInteger.TEN : BigInteger.TWO)
                        .pow(resolution & 0x7f);
            } else if (option.is(TIME_OFFSET, Long.BYTES)) {
                offset = option.value().getLong(0);
            }
        }
        if (!interfaces.isEmpty()) {
            packets.sortFromNowOn();
        }
        interfaces.add(new Interface(
                new Packet.Source(interfaces.size(), name, body.getShort(0) & 0xffff),
                ticks,
                BigInteger.valueOf(offset).multiply(SECOND)));
    }

    private void packet(Interface from, ByteBuffer body) throws DamagedException {
        long length = Pieces.unsigned(body, 12);
        Octets octets = Pieces.octets(atLeast(body, PACKET_HEADER + length), PACKET_HEADER, (int) length);
        Optional<Direction> direction = Optional.empty();
        List<String> comments = new ArrayList<>();
        for (Option option : options(body, PACKET_HEADER + Pcapng.padded((int) length))) {
            if (option.code() == Pcapng.COMMENT) {
                comments.add(option.text());
            } else if (option.is(Pcapng.PACKET_FLAGS, Integer.BYTES)) {
                direction = switch (option.value().getInt(0) & 3) {
                    case Pcapng.INBOUND -> Optional.of(Direction.RECEIVED);
                    case Pcapng.OUTBOUND -> Optional.of(Direction.SENT);
                    default -> Optional.empty();
                };
            }
        }
        packets.add(new Packet(
                packets.count() + 1,
                time(from, body, 4),
                from.source(),
                direction,
                octets,
                length >= Pieces.unsigned(body, 16),
                comments));
    }

    private void statistics(ByteBuffer body) throws DamagedException {
        for (Option option : options(body, 12)) {
            if (option.is(Pcapng.END_TIME, Long.BYTES)) {
                packets.lasted(time(interfaceAt(body.getInt(0)), option.value(), 0));
            }
        }
    }

    private static long time(Interface from, ByteBuffer piece, int index) throws DamagedException {
        BigInteger nanos = BigInteger.valueOf(Pieces.unsigned(piece, index))
                .shiftLeft(Integer.SIZE)
                .add(BigInteger.valueOf(Pieces.unsigned(piece, index + Integer.BYTES)))
                .multiply(SECOND)
                .divide(from.ticksASecond())
                .add(from.offset());
        if (nanos.signum() < 0 || nanos.compareTo(BigInteger.valueOf(TimeOrder.LATEST)) > 0) {
            throw new DamagedException("a time lies outside the years 1970 to 2106");
        }
        return nanos.longValue();
    }

    private static List<Option> options(ByteBuffer body, int from) throws DamagedException {
        List<Option> options = new ArrayList<>();
        int at = from;
        while (at + Integer.BYTES <= body.limit() && body.getShort(at) != 0) {
            int length = body.getShort(at + 2) & 0xffff;
            ByteBuffer value = atLeast(body, at + Integer.BYTES + length).slice(at + Integer.BYTES, length);
            options.add(new Option(body.getShort(at) & 0xffff, value.order(body.order())));
            at += Integer.BYTES + Pcapng.padded(length);
        }
        return options;
    }
}
