package org.rung.trace.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;

/** The classic pcap format. */
public final class PcapFile {
    private static final int MICROSECONDS = 0xa1b2c3d4;
    private static final int NANOSECONDS = 0xa1b23c4d;
    private static final int REST_OF_FILE_HEADER = 20;
    private static final int RECORD_HEADER = 16;

    private PcapFile() {}

    public static boolean startsWith(int magic) {
        return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
    }

    private static boolean isMagic(int number) {
        return number == MICROSECONDS || number == NANOSECONDS;
    }

    /** Reads what follows the magic number. */
    public static void read(int magic, Pieces input, TimeOrder packets) throws IOException {
        input.order(isMagic(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long tick = magic == NANOSECONDS || Integer.reverseBytes(magic) == NANOSECONDS ? 1 : 1000;
        // The upper half of the link type only tells of check octets, which each layer finds out for itself.
        Packet.Source source =
                new Packet.Source(0, "link 1", input.read(REST_OF_FILE_HEADER).getInt(16) & 0xffff);
        while (!input.atEnd()) {
            ByteBuffer header = input.read(RECORD_HEADER);
            long time = Pieces.unsigned(header, 0) * 1_000_000_000L + Pieces.unsigned(header, 4) * tick;
            long length = Pieces.unsigned(header, 8);
            boolean whole = length >= Pieces.unsigned(header, 12);
            Octets octets = Pieces.octets(input.read(length), 0, (int) length);
            packets.add(new Packet(packets.count() + 1, time, source, Optional.empty(), octets, whole, List.of()));
        }
    }
}
