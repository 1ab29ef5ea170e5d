package org.rung.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.link.Request;
import org.rung.link.UpperTester;

/** A person at the terminal as the upper tester. The link goes on while they answer. */
final class TerminalPrompt implements UpperTester {
    private final BufferedReader in;
    private final PrintWriter err;
    private final Runnable beforeAsking;

    TerminalPrompt(InputStream in, PrintWriter err) {
        this(in, err, () -> {});
    }

    /** {@code beforeAsking} prints what must stand above the question. */
    TerminalPrompt(InputStream in, PrintWriter err, Runnable beforeAsking) {
        this.beforeAsking = beforeAsking;
        this.in = new BufferedReader(new InputStreamReader(in, Charset.defaultCharset()));
        this.err = err;
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        Thread reader = new Thread(() -> reply.accept(ask(request)), "rung-prompt");
        reader.setDaemon(true);
        reader.start();
    }

    private Reply ask(Request request) {
        boolean confirmation = request.kind() == Request.Kind.CONFIRM;
        beforeAsking.run();
        try {
            while (true) {
                err.println(">>> " + request.question()
                        + (confirmation ? " [y: yes, n: no, c: cannot tell]" : " [Enter: done, c: cannot]"));
                String line = in.readLine();
                if (line == null) {
                    return Reply.declined("nobody is at the prompt");
                }
                Optional<Reply> reply = understand(line.strip().toLowerCase(Locale.ROOT), confirmation);
                if (reply.isPresent()) {
                    return reply.get();
                }
            }
        } catch (IOException failure) {
            return Reply.failed("cannot read the terminal: " + failure.getMessage());
        }
    }

    /** A bare Enter never confirms: a verdict must not rest on a key pressed out of habit. */
    private static Optional<Reply> understand(String answer, boolean confirmation) {
        return switch (answer) {
            case "" -> confirmation ? Optional.empty() : Optional.of(Reply.DONE);
            case "y", "yes", "done" -> Optional.of(Reply.DONE);
            case "n", "no" -> Optional.of(Reply.denied(""));
            case "c", "cannot" -> Optional.of(Reply.declined(""));
            default -> Optional.empty();
        };
    }
}
