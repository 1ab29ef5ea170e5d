package org.rung.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;

/** A running host program from {@code peers}, which puts a real signalling library on loopback. */
public final class HostProcess implements AutoCloseable {
    private static final Map<String, Path> PROGRAMS = new HashMap<>();

    /** The UDP ports of one link. */
    public record Ports(int rung, int peer) {}

    private final Path program;
    private final Path folder;
    private final List<Ports> links;
    private final Process process;

    /** Starts the host of {@code library}, "ss7" or "pri", keeping its files under {@code parent}. */
    public HostProcess(String library, Path parent, int linkCount, List<String> options) {
        links = Stream.generate(() -> new Ports(Programs.freeUdpPort(), Programs.freeUdpPort()))
                .limit(linkCount)
                .toList();
        try {
            program = program(library);
            folder = Files.createTempDirectory(parent, library);
            List<String> command =
                    new ArrayList<>(List.of(program.toString(), "--until-eof", "--control", socket().toString()));
            links.forEach(ports -> command.addAll(List.of("--udp", ports.peer() + ":" + ports.rung())));
            command.addAll(options);
            process = new ProcessBuilder(command).redirectError(log().toFile()).start();
            assertEquals("ready", process.inputReader().readLine(), Files.readString(log()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The host program of a library, which is compiled when it is first needed. */
    public static synchronized Path program(String library) throws IOException {
        if (!PROGRAMS.containsKey(library)) {
            Path output = Files.createTempFile(library + "host", "");
            output.toFile().deleteOnExit();
            List<String> command = new ArrayList<>(
                    List.of("gcc", "-std=gnu2x", "-O1", "-Wall", "-Wextra", "-Werror", "-o", output.toString()));
            for (String sources : List.of("common", library + "host")) {
                try (Stream<Path> files = Files.list(Checkout.path("bundles/org.rung.cli.tests/peers/" + sources))) {
                    files.map(Path::toString)
                            .filter(name -> name.endsWith(".c"))
                            .forEach(command::add);
                }
            }
            command.add("-l" + library);
            Programs.output(command);
            PROGRAMS.put(library, output);
        }
        return PROGRAMS.get(library);
    }

    public List<Ports> links() {
        return links;
    }

    /** What the library has said. */
    public Path log() {
        return folder.resolve("log.txt");
    }

    /** Writes a bed with these entries, whose upper tester is this host. */
    public Path bed(String name, String entries) {
        Path bed = folder.resolve("bed.rung");
        AtomicFiles.write(
                bed,
                "bed %s \"%s on loopback\" {\n  upper tester command \"%s\" \"--request\" \"%s\"\n  %s\n}\n"
                        .formatted(name, name.toLowerCase(Locale.ROOT), program, socket(), entries));
        return bed;
    }

    private Path socket() {
        return folder.resolve("control");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
