package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rung.testing.Programs;

/** The command line in a process group of its own, as a terminal starts it. */
final class RungProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final Set<ProcessHandle> children = new HashSet<>();

    RungProcess(Map<String, String> environment, Object... arguments) {
        List<String> words = new ArrayList<>(List.of("setsid", "env", "--default-signal=INT"));
        words.addAll(command());
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static RungProcess start(Object... arguments) {
        return new RungProcess(Map.of(), arguments);
    }

    private static List<String> command() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** The start of a link whose UDP end is in a process of its own. */
    static String remoteUdp() {
        return "remote { via = udp  answerWithin = 60 s  command = \"" + String.join("\", \"", command())
                + "\", \"probe\", \"--serve\"";
    }

    /** Reads on until a line holds the text. */
    RungProcess awaitLine(String text) {
        assertTrue(readUntil(line -> line.contains(text)), () -> "'" + text + "' is not in:\n" + output);
        process.descendants().forEach(children::add);
        return this;
    }

    private boolean readUntil(Predicate<String> wanted) {
        return assertTimeoutPreemptively(
                PATIENCE,
                () -> process.inputReader()
                        .lines()
                        .peek(line -> output.append(line).append('\n'))
                        .anyMatch(wanted),
                output::toString);
    }

    /** Those that it had when a line was last awaited. */
    Set<ProcessHandle> children() {
        return children;
    }

    void pressCtrlC() {
        Programs.output(List.of("sh", "-c", "kill -s INT -- -" + process.pid()));
    }

    Cli end() {
        readUntil(line -> false);
        return new Cli(process.onExit().join().exitValue(), output.toString(), "");
    }

    @Override
    public void close() {
        process.descendants().forEach(children::add);
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
