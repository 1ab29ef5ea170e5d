package org.rung.report.internal.office;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.rung.core.InputException;

/** The archives that Office files are: read within limits, and written the same every time. */
public final class Zips {
    public static final int MOST_MEGABYTES = 128;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private Zips() {}

    /** One part of a Word file, if it has that part. The size that the archive states is not believed. */
    public static Optional<byte[]> part(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "cannot read: it is a folder");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            try (InputStream in = zip.getInputStream(entry)) {
                long size = in.skip(MOST_MEGABYTES << 20);
                if (in.read() >= 0) {
                    throw new InputException(
                            file, name + " unpacks to more than the limit of " + MOST_MEGABYTES + " MB");
                }
                return Optional.of(read(zip, entry, (int) size));
            }
        } catch (ZipException | java.io.EOFException | IllegalArgumentException damaged) {
            throw notWord(file);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    private static byte[] read(ZipFile zip, ZipEntry entry, int size) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readNBytes(size);
        }
    }

    public static InputException notWord(Path file) {
        return new InputException(file, "this is not a .docx document, or it is damaged; save it again as .docx");
    }

    public static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }

    public static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        begin(zip, name);
        zip.write(content);
    }
}
