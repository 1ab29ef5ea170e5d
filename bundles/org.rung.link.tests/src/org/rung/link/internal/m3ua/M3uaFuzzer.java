package org.rung.link.internal.m3ua;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Msu;

/** A Jazzer target. The first octet chooses the role; then the input is a series of messages and pauses. */
public final class M3uaFuzzer {
    private M3uaFuzzer() {}

    /** Nothing may be thrown, and whatever is sent must be readable as it was meant. */
    public static void fuzzerTestOneInput(byte[] input) {
        ByteBuffer script = ByteBuffer.wrap(input);
        int role = script.hasRemaining() ? script.get() : 0;
        End end =
                new End((role & 1) == 0, settings -> settings.with("role", Value.of((role & 2) == 0 ? "asp" : "ipsp")));
        while (script.remaining() >= 2 && !end.aborted) {
            int choice = Byte.toUnsignedInt(script.get());
            byte[] body = new byte[Math.min(Byte.toUnsignedInt(script.get()), script.remaining())];
            script.get(body);
            if (choice == 0xff) {
                end.waits(Duration.ofMillis(body.length * 100L));
            } else {
                end.procedures.received(choice < 0x80 ? headed(choice, body) : Octets.of(body));
            }
            Msu.parse(Octets.of(body)).ifPresent(end.procedures::send);
        }
        for (M3uaMessage message : end.sent) {
            if (!M3uaMessage.parse(message.octets()).equals(Optional.of(message))) {
                throw new AssertionError("cannot read back " + message);
            }
        }
    }

    private static Octets headed(int classAndType, byte[] body) {
        int length = M3uaMessage.HEADER + body.length;
        return Octets.of(1, 0, classAndType >> 4, classAndType & 0xf, 0, 0, length >> 8, length)
                .concat(Octets.of(body));
    }
}
