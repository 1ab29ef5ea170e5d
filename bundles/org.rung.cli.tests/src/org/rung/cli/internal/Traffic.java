package org.rung.cli.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rung.core.Octets;

/** A capture of ISUP between point codes 1 and 2, made message by message. */
final class Traffic {
    static final String IAM = "01 00 20 01 0a 00 02 00 04 03 10 21 43";
    static final String ACM = "06 04 24 00";
    static final String ANM = "09 00";
    static final String REL = "0c 02 00 02 80 90";
    static final String BUSY = "0c 02 00 02 80 91";
    static final String RLC = "10 00";
    static final String BLO = "13";
    static final String BLA = "15";

    private static final int MTP3 = 141;

    private final List<Octets> messages = new ArrayList<>();
    private final List<Long> millis = new ArrayList<>();
    private long now;

    Traffic forward(int circuit, String message) {
        return add(1, 2, circuit, message);
    }

    Traffic backward(int circuit, String message) {
        return add(2, 1, circuit, message);
    }

    Traffic answered(int circuit) {
        return forward(circuit, IAM).backward(circuit, ACM).backward(circuit, ANM);
    }

    Traffic call(int circuit, String release) {
        return answered(circuit).forward(circuit, release).backward(circuit, RLC);
    }

    Traffic after(int seconds) {
        now += 1000L * seconds;
        return this;
    }

    Traffic add(int origin, int destination, int circuit, String message) {
        int label = destination | origin << 14;
        messages.add(Octets.of(0x85, label, label >> 8, label >> 16, label >> 24, circuit, circuit >> 8)
                .concat(Octets.parse(message)));
        millis.add(now += 10);
        return this;
    }

    List<Octets> messages() {
        return messages;
    }

    byte[] pcap() {
        return pcap(MTP3);
    }

    byte[] pcap(int linkType) {
        ByteBuffer file = ByteBuffer.allocate(24 + 64 * messages.size());
        file.putInt(0xa1b2c3d4).putInt(0x20004).putLong(0).putInt(0xffff).putInt(linkType);
        for (int i = 0; i < messages.size(); i++) {
            int length = messages.get(i).length();
            file.putInt((int) (millis.get(i) / 1000))
                    .putInt((int) (millis.get(i) % 1000 * 1000))
                    .putInt(length)
                    .putInt(length)
                    .put(messages.get(i).toArray());
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
