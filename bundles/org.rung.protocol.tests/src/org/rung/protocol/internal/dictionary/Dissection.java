package org.rung.protocol.internal.dictionary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rung.core.Octets;
import org.rung.testing.Programs;

/** What tshark makes of one message. Offsets count from the start of the message. */
record Dissection(List<Item> items) {
    record Item(String name, int offset, String value) {}

    private static final Pattern FIELD =
            Pattern.compile("<(?:field|proto) name=\"([^\"]+)\".*? pos=\"(\\d+)\"(?: show=\"([^\"]*)\")?");

    /** @param lower the octets of the layers below, which come before each message */
    static List<Dissection> of(Path capture, int linkType, Octets lower, List<Octets> messages) throws IOException {
        ByteBuffer pcap = ByteBuffer.allocate(24 + 320 * messages.size());
        pcap.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(0xffff).putInt(linkType);
        for (Octets message : messages) {
            byte[] frame = lower.concat(message).toArray();
            pcap.putLong(0).putInt(frame.length).putInt(frame.length).put(frame);
        }
        Files.write(capture, Arrays.copyOf(pcap.array(), pcap.position()));
        return Arrays.stream(Programs.tshark(capture, "-T", "pdml").split("<packet>"))
                .skip(1)
                .map(packet -> parse(packet, lower.length()))
                .toList();
    }

    private static Dissection parse(String packet, int start) {
        List<Item> items = new ArrayList<>();
        for (Matcher field = FIELD.matcher(packet); field.find(); ) {
            items.add(new Item(field.group(1), Integer.parseInt(field.group(2)) - start, normal(field.group(3))));
        }
        return new Dissection(items);
    }

    private static String normal(String shown) {
        if (shown == null) {
            return "";
        }
        return shown.matches("0x\\p{XDigit}{1,15}") ? Long.decode(shown).toString() : shown.replace(':', ' ');
    }

    /** The values of the fields with these names that start in a range of octets. */
    List<String> values(List<String> names, int from, int to) {
        return items.stream()
                .filter(item -> names.contains(item.name()) && item.offset() >= from && item.offset() < to)
                .map(Item::value)
                .toList();
    }

    boolean isMalformed() {
        return items.stream().anyMatch(item -> item.name().equals("_ws.malformed"));
    }
}
