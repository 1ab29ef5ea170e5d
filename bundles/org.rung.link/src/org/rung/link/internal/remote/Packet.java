package org.rung.link.internal.remote;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import org.rung.core.Octets;
import org.rung.core.Printable;

/**
 * What crosses the standard streams of a remote link: the kind, the time and the length, then the body.
 *
 * @param time on the sender's clock, in nanoseconds
 */
record Packet(Kind kind, long time, Octets body) {
    /** Each end starts with this line. The number changes whenever the packets do. */
    static final String GREETING = "rung remote link 1";

    private static final int LONGEST_BODY = 1 << 20;
    private static final int LONGEST_LINE = 200;

    /** The position is the code. */
    enum Kind {
        HEARTBEAT,
        /** Towards the card, with the link's settings; and back when it is open. */
        OPEN,
        /** Goes back as it came. */
        ECHO,
        FRAME,
        CORRUPTED_FRAME,
        FILL,
        CORRUPTED_FILL,
        NOTICE,
        READY,
        INTERRUPTED,
        FAILED
    }

    static Packet of(Kind kind, Octets body) {
        return new Packet(kind, System.nanoTime(), body);
    }

    static Packet of(Kind kind, String text) {
        return of(kind, Octets.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Reads the line that an end starts with; anything else there, such as a login banner, is shown to the user. */
    static void readGreeting(DataInputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.readUnsignedByte();
                next != '\n' && next >= 0 && line.length() < LONGEST_LINE;
                next = in.read()) {
            line.append((char) next);
        }
        if (!GREETING.contentEquals(line)) {
            throw new StreamCorruptedException(
                    "it said \"" + Printable.ascii(line.toString()) + "\" instead of \"" + GREETING + "\"");
        }
    }

    static Packet read(DataInputStream in) throws IOException {
        int kind = in.readUnsignedByte();
        long time = in.readLong();
        int length = in.readInt();
        if (kind >= Kind.values().length || length < 0 || length > LONGEST_BODY) {
            throw new StreamCorruptedException("it sent what is no packet of a remote link");
        }
        byte[] body = new byte[length];
        in.readFully(body);
        return new Packet(Kind.values()[kind], time, Octets.of(body));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeByte(kind.ordinal());
        out.writeLong(time);
        out.writeInt(body.length());
        out.write(body.toArray());
    }

    String text() {
        return Printable.of(new String(body.toArray(), StandardCharsets.UTF_8));
    }
}
