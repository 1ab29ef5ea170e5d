package org.rung.trace.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One block of a pcapng file in the making, in network byte order. */
public final class PcapngBlock {
    private static final int FRAMING = 12;
    private static final int LONGEST_TEXT = 16_000;

    private final int type;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public PcapngBlock(int type) {
        this.type = type;
    }

    public PcapngBlock word(int value) {
        return octets(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    public PcapngBlock doubleWord(long value) {
        return word((int) (value >>> Integer.SIZE)).word((int) value);
    }

    public PcapngBlock octets(byte[] octets) {
        body.writeBytes(Arrays.copyOf(octets, Pcapng.padded(octets.length)));
        return this;
    }

    /** The head of an option, whose value must follow. */
    public PcapngBlock option(int code, int length) {
        return word(code << Short.SIZE | length);
    }

    public PcapngBlock option(int code, String text) {
        byte[] octets = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).getBytes(StandardCharsets.UTF_8);
        return option(code, octets.length).octets(octets);
    }

    /** Ends the options and writes the block. */
    public void writeTo(OutputStream out) throws IOException {
        int length = word(0).body.size() + FRAMING;
        out.write(ByteBuffer.allocate(length)
                .putInt(type)
                .putInt(length)
                .put(body.toByteArray())
                .putInt(length)
                .array());
    }
}
