package org.rung.testing;

import java.nio.file.Path;
import java.util.List;

/** Debian's libss7 as a real peer on loopback, with point code 2; Rung's is 1. {@code peers/ss7host} is its host program. */
public record Libss7Peer(HostProcess host) implements AutoCloseable {
    /** Starts a peer with one link, keeping its files under {@code folder}. The options are those of the host program. */
    public static Libss7Peer start(Path folder, String... options) {
        return start(folder, 1, options);
    }

    public static Libss7Peer start(Path folder, int links, String... options) {
        return new Libss7Peer(new HostProcess("ss7", folder, links, List.of(options)));
    }

    /** Writes a bed that reaches this peer, with further entries of the bed, and further settings for each link. */
    public Path bed(String entries, String linkSettings) {
        StringBuilder bed = new StringBuilder(entries);
        for (int code = 0; code < host.links().size(); code++) {
            HostProcess.Ports ports = host.links().get(code);
            bed.append("\n  link L%d over udp { local = %d remote = %d pointCode = 1 peerPointCode = 2 slc = %d %s }"
                    .formatted(code + 1, ports.rung(), ports.peer(), code, linkSettings));
        }
        return host.bed("Libss7", bed.toString());
    }

    @Override
    public void close() {
        host.close();
    }
}
