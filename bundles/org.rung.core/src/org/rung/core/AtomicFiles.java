package org.rung.core;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicLong;

/** Writes a file whole or not at all, so that a failure leaves an earlier version as it was. */
public final class AtomicFiles {
    private static final AtomicLong DRAFTS = new AtomicLong();

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "cannot write: it is a folder");
        }
        Path folder = file.toAbsolutePath().getParent();
        Path draft = folder.resolve(".rung-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }
}
