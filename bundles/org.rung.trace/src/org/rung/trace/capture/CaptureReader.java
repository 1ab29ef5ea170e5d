package org.rung.trace.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.rung.core.InputException;
import org.rung.trace.internal.file.DamagedException;
import org.rung.trace.internal.file.PcapFile;
import org.rung.trace.internal.file.Pcapng;
import org.rung.trace.internal.file.PcapngFile;
import org.rung.trace.internal.file.Pieces;
import org.rung.trace.internal.file.TimeOrder;
import org.rung.trace.internal.layers.Findings;
import org.rung.trace.internal.layers.Links;

/** Reads pcap and pcapng files of any size, plain or gzipped, in bounded memory. */
public final class CaptureReader {
    private static final int BUFFER = 1 << 16;
    private static final int GZIP_FIRST_OCTET = 0x1f;

    private CaptureReader() {}

    /** @throws InputException if the file cannot be read, is no capture, or has only links of unknown types */
    public static CaptureSummary read(Path file, Consumer<Captured> found) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "cannot read: it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(file, in, found);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    static CaptureSummary read(Path file, InputStream in, Consumer<Captured> found) throws IOException {
        Findings findings = new Findings(found);
        Links links = new Links(findings);
        TimeOrder packets = new TimeOrder(links::unwrap);
        List<String> flaws = new ArrayList<>();
        try (InputStream plain = uncompressed(in)) {
            Pieces input = new Pieces(plain);
            int magic = input.atEnd() ? 0 : input.read(Integer.BYTES).getInt();
            if (magic == Pcapng.SECTION) {
                new PcapngFile(input, packets).read();
            } else if (PcapFile.startsWith(magic)) {
                PcapFile.read(magic, input, packets);
            } else {
                throw new InputException(file, "this is not a pcap or pcapng capture");
            }
        } catch (EOFException cut) {
            flaws.add("the capture is cut short " + place(packets));
        } catch (DamagedException | ZipException damaged) {
            flaws.add("the capture is damaged " + place(packets) + ": " + damaged.getMessage());
        }
        packets.flush();
        links.finish();
        boolean nothingRead = packets.count() == links.unknownPackets();
        flaws.addAll(links.unknownTypes());
        if (nothingRead && !flaws.isEmpty()) {
            throw new InputException(file, String.join("; ", flaws));
        }
        return new CaptureSummary(packets.count(), findings.retransmissions(), findings.losses(), packets.end(), flaws);
    }

    private static String place(TimeOrder packets) {
        return packets.count() == 0 ? "before its first packet" : "after packet " + packets.count();
    }

    private static InputStream uncompressed(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in, BUFFER);
        buffered.mark(1);
        int first = buffered.read();
        buffered.reset();
        return first == GZIP_FIRST_OCTET ? new GZIPInputStream(buffered, BUFFER) : buffered;
    }
}
