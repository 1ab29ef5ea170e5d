package org.rung.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void textReadsTheSameHoweverItWasSaved(String charset, boolean marked) throws IOException {
        byte[] saved = ((marked ? "\uFEFF" : "") + "Växjö – one\r\ntwo\rthree\n").getBytes(Charset.forName(charset));
        assertEquals("Växjö – one\ntwo\nthree\n", TextFiles.read(Files.write(folder.resolve("text"), saved)));
    }

    @Test
    void aFileOverTheLimitIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("large"), new byte[(TextFiles.MAX_MEGABYTES << 20) + 1]);
        assertTrue(assertThrows(InputException.class, () -> TextFiles.read(file))
                .problem()
                .contains("limit of 32 MB"));
    }

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = folder.resolve("report");
        AtomicFiles.write(file, "earlier");
        InputException refusal = assertThrows(
                InputException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write: No space left on device", refusal.problem());
        assertEquals("earlier", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aStrayByteInUtf8IsRefusedRatherThanReadAsAnotherCharset() throws IOException {
        Path file = Files.write(
                folder.resolve("text"), Octets.parse("c3 a5 0a 61 e5 0a").toArray());
        assertEquals(
                2,
                assertThrows(InputException.class, () -> TextFiles.read(file))
                        .location()
                        .orElseThrow()
                        .line());
    }
}
