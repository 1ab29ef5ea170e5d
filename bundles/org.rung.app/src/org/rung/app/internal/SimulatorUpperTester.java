package org.rung.app.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.rung.core.Durations;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.link.internal.transport.Inbox;

/** Passes each request to a simulated exchange that {@code rung sim} serves on this machine. */
final class SimulatorUpperTester implements UpperTester {
    private static final Duration LONGEST_REPLY = Duration.ofMinutes(1);

    private final Path socket;

    SimulatorUpperTester(Path socket) {
        this.socket = socket;
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        CompletableFuture<Reply> answer = new CompletableFuture<>();
        Thread asker = Inbox.daemon("upper-tester", () -> answer.complete(ask(request)));
        answer.completeOnTimeout(
                        Reply.failed("the simulator did not reply within " + Durations.format(LONGEST_REPLY)),
                        LONGEST_REPLY.toSeconds(),
                        TimeUnit.SECONDS)
                .thenAccept(reply)
                .thenRun(asker::interrupt);
    }

    private Reply ask(Request request) {
        try (SimulatorSocket simulator = SimulatorSocket.connect(socket)) {
            simulator.write(request);
            return simulator.readReply();
        } catch (IOException failure) {
            return Reply.failed("no simulator answers on " + socket + " ("
                    + Objects.requireNonNullElse(failure.getMessage(), "it has gone")
                    + "); 'rung sim --control' starts one");
        }
    }
}
