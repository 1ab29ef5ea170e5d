package org.rung.app.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.rung.core.Durations;
import org.rung.link.Request;
import org.rung.link.UpperTester;

/** Runs a program for each request, without a shell, so that no value can become a command. */
public final class CommandUpperTester implements UpperTester {
    private static final Duration LONGEST_RUN = Duration.ofMinutes(5);
    private static final int LONGEST_REASON = 300;

    private final List<String> command;
    private final Path folder;
    private volatile Process running;

    /** The program runs in {@code folder}, from which a relative path to it counts as well. */
    public CommandUpperTester(List<String> command, Path folder) {
        this.command = List.copyOf(command);
        this.folder = folder;
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        Thread waiter = new Thread(() -> reply.accept(run(words(request))), "rung-upper-tester");
        waiter.setDaemon(true);
        waiter.start();
    }

    private List<String> words(Request request) {
        List<String> words = new ArrayList<>(command);
        words.add(request.kind().name().toLowerCase(Locale.ROOT));
        words.add(request.name());
        request.arguments()
                .fields()
                .forEach(argument ->
                        words.add(argument.name() + "=" + argument.value().plain()));
        request.connection().ifPresent(connection -> words.add("connection=" + connection.number()));
        return words;
    }

    /** The output goes to a file: a pipe would stay open for as long as any child that the program leaves behind. */
    private Reply run(List<String> words) {
        try {
            Path output = Files.createTempFile("rung-upper-tester", ".txt");
            try {
                if (words.get(0).contains("/")) {
                    words.set(0, folder.resolve(words.get(0)).toString());
                }
                running = new ProcessBuilder(words)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start();
                running.getOutputStream().close();
                if (!running.waitFor(LONGEST_RUN.toSeconds(), TimeUnit.SECONDS)) {
                    close();
                    return Reply.failed(command.get(0) + " did not end within " + Durations.format(LONGEST_RUN));
                }
                return reply(running.exitValue(), firstLine(output));
            } finally {
                Files.deleteIfExists(output);
            }
        } catch (IOException | InvalidPathException failure) {
            return Reply.failed("cannot run " + command.get(0) + ": "
                    + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Reply.failed("interrupted");
        }
    }

    private Reply reply(int status, String reason) {
        return switch (status) {
            case 0 -> Reply.DONE;
            case 1 -> Reply.denied(reason);
            case 2 -> Reply.declined(reason);
            default ->
                Reply.failed(command.get(0) + " ended with status " + status + (reason.isEmpty() ? "" : ": " + reason));
        };
    }

    private static String firstLine(Path output) throws IOException {
        try (InputStream in = Files.newInputStream(output)) {
            return new String(in.readNBytes(LONGEST_REASON), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("")
                    .strip();
        }
    }

    @Override
    public void close() {
        Process process = running;
        if (process != null && process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
