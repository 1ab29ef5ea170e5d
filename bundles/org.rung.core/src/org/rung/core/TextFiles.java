package org.rung.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text as people save it: UTF-8 or UTF-16 with or without a byte order mark, or Windows-1252. */
public final class TextFiles {
    public static final int MAX_MEGABYTES = 32;
    private static final int MAX_OCTETS = MAX_MEGABYTES << 20;
    private static final int SAMPLE = 512;
    private static final int ASCII_LAST = 0x7f;
    private static final char REPLACEMENT = '\uFFFD';

    private TextFiles() {}

    /** The text of the file, with {@code \n} for every line ending. */
    public static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "cannot read: it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] octets = in.readNBytes(MAX_OCTETS + 1);
            if (octets.length > MAX_OCTETS) {
                throw new InputException(file, "the file is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            String text = decode(octets, file);
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file, "this is not a text file");
            }
            return text.replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    private static String decode(byte[] octets, Path file) {
        String text = utf16Order(octets).map(order -> new String(octets, order)).orElseGet(() -> narrow(octets, file));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String narrow(byte[] octets, Path file) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(octets))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // Windows-1252 text hardly ever holds a valid UTF-8 sequence by chance.
            String asUtf8 = new String(octets, StandardCharsets.UTF_8);
            if (asUtf8.chars().anyMatch(c -> c > ASCII_LAST && c != REPLACEMENT)) {
                int line = (int) asUtf8.substring(0, asUtf8.indexOf(REPLACEMENT) + 1)
                        .lines()
                        .count();
                throw new InputException(
                        new SourceLocation(file, line, 0),
                        "the file is UTF-8, but this line holds a byte that is not; save it again as UTF-8");
            }
            return new String(octets, Charset.forName("windows-1252"));
        }
    }

    private static Optional<Charset> utf16Order(byte[] octets) {
        int mark = octets.length < 2 ? 0 : (octets[0] & 0xff) << 8 | octets[1] & 0xff;
        if (mark == 0xfffe || mostlyZero(octets, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xfeff || mostlyZero(octets, 0) ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** Latin text in UTF-16 has a zero in every other octet. */
    private static boolean mostlyZero(byte[] octets, int parity) {
        int length = Math.min(octets.length, SAMPLE);
        int zeros = 0;
        for (int i = parity; i < length; i += 2) {
            zeros += octets[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > length;
    }
}
