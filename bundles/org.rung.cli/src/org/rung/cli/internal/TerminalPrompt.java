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

    TerminalPrompt(InputStream in, PrintWriter err) {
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
        String question =
                switch (request.kind()) {
                    case ARRANGE -> "At the IUT, arrange that " + request.text() + ".";
                    case CONFIRM -> "At the IUT, is it so that " + request.text() + "?";
                    case ASK, RESTORE -> "At the IUT, " + request.text() + ".";
                };
        try {
            while (true) {
                err.println(">>> " + question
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
