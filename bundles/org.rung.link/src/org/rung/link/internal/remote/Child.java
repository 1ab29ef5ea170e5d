package org.rung.link.internal.remote;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.rung.core.Printable;
import org.rung.link.LinkException;
import org.rung.link.internal.linux.CtrlC;
import org.rung.link.internal.transport.Inbox;

/** The process of a remote link. It is started without a shell. */
final class Child {
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final int LONGEST_COMPLAINT = 300;

    private final Process process;
    private final Thread complaints;
    private final Set<ProcessHandle> family = new HashSet<>();
    private volatile String lastComplaint = "";

    /** The program runs in {@code folder}, from which a relative path to it counts as well. */
    Child(List<String> command, Path folder) {
        List<String> words = new ArrayList<>(command);
        try {
            if (words.get(0).contains("/")) {
                words.set(0, folder.resolve(words.get(0)).toString());
            }
            process = CtrlC.startDeaf(new ProcessBuilder(words).directory(folder.toFile()));
        } catch (IOException | InvalidPathException failure) {
            throw new LinkException("cannot run " + command.get(0) + ": "
                    + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        }
        complaints = Inbox.daemon("remote-errors", this::keepLastComplaint);
    }

    private void keepLastComplaint() {
        StringBuilder line = new StringBuilder();
        try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
            for (int next = errors.read(); next >= 0; next = errors.read()) {
                if (next == '\n') {
                    line.setLength(0);
                } else if (line.length() < LONGEST_COMPLAINT
                        && !line.append((char) next).toString().isBlank()) {
                    lastComplaint = line.toString().strip();
                }
            }
        } catch (IOException closed) {
            // What was read before the process was ended still stands.
        }
    }

    InputStream output() {
        return process.getInputStream();
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    /** A process that is killed can no longer tell what it had started, so that is noted beforehand. */
    void noteFamily() {
        process.descendants().forEach(family::add);
    }

    private void kill() {
        process.toHandle().destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
    }

    /** Ends the process and all that it started, if it does not end by itself at once; says how it ended. */
    String end() {
        noteFamily();
        boolean byItself = false;
        try {
            byItself = process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
            kill();
            process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
            complaints.join(GRACE.toMillis());
        } catch (InterruptedException interrupted) {
            kill();
            Thread.currentThread().interrupt();
        }
        return (byItself ? "it ended with status " + process.exitValue() : "it was stopped")
                + (lastComplaint.isEmpty() ? "" : ", saying: " + Printable.of(lastComplaint));
    }
}
