package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rung.testing.Checkout;
import org.rung.testing.Programs;

/** Debian's libss7 as a real peer on loopback, with point code 2; Rung's is 1. {@code peers/ss7host} is its host program. */
final class Libss7Peer implements AutoCloseable {
    private static Path program;

    /** The UDP ports of one link. */
    record Ports(int rung, int peer) {}

    private final Path folder;
    private final List<Ports> links;
    private final Process process;

    private Libss7Peer(Path folder, int linkCount, List<String> options) throws IOException {
        this.folder = Files.createTempDirectory(folder, "ss7");
        this.links = Stream.generate(() -> new Ports(Programs.freeUdpPort(), Programs.freeUdpPort()))
                .limit(linkCount)
                .toList();
        List<String> command =
                new ArrayList<>(List.of(program().toString(), "--until-eof", "--control", socket().toString()));
        links.forEach(ports -> command.addAll(List.of("--udp", ports.peer() + ":" + ports.rung())));
        command.addAll(options);
        process = new ProcessBuilder(command).redirectError(log().toFile()).start();
        assertEquals("ready", process.inputReader().readLine(), Files.readString(log()));
    }

    /** Starts a peer with one link, keeping its files under {@code folder}. The options are those of the host program. */
    static Libss7Peer start(Path folder, String... options) {
        return start(folder, 1, options);
    }

    static Libss7Peer start(Path folder, int links, String... options) {
        try {
            return new Libss7Peer(folder, links, List.of(options));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The host program, which is compiled when it is first needed. */
    static synchronized Path program() throws IOException {
        if (program == null) {
            Path output = Files.createTempFile("ss7host", "");
            output.toFile().deleteOnExit();
            List<String> command = new ArrayList<>(
                    List.of("gcc", "-std=gnu2x", "-O1", "-Wall", "-Wextra", "-Werror", "-o", output.toString()));
            try (Stream<Path> files = Files.list(Checkout.path("bundles/org.rung.cli.tests/peers/ss7host"))) {
                files.map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
            }
            command.add("-lss7");
            Programs.output(command);
            program = output;
        }
        return program;
    }

    List<Ports> links() {
        return links;
    }

    /** What libss7 has said. */
    Path log() {
        return folder.resolve("log.txt");
    }

    /** Writes a bed that reaches this peer, with further entries of the bed, and further settings for each link. */
    Path bed(String entries, String linkSettings) {
        StringBuilder bed = new StringBuilder("bed Libss7 \"libss7 on loopback\" {\n  " + entries + "\n");
        bed.append("  upper tester command \"%s\" \"--request\" \"%s\"\n".formatted(program, socket()));
        for (int code = 0; code < links.size(); code++) {
            Ports ports = links.get(code);
            bed.append("  link L%d over udp { local = %d remote = %d pointCode = 1 peerPointCode = 2 slc = %d %s }\n"
                    .formatted(code + 1, ports.rung(), ports.peer(), code, linkSettings));
        }
        try {
            return Files.writeString(folder.resolve("bed.rung"), bed.append("}\n"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path socket() {
        return folder.resolve("control");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
