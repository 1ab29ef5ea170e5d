package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.app.internal.CommandUpperTester;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.protocol.Connection;
import org.rung.protocol.Value;

class UpperTestersTest {
    private static final String HOSTILE = "a b; touch \"$HOME\" `x`";
    private static final Request CALL = new Request(
            Request.Kind.ASK,
            "call",
            Value.Group.EMPTY.with("number", HOSTILE),
            Optional.of(new Connection(5, "CIC 5")),
            "call 1");
    private static final Request ALERT =
            new Request(Request.Kind.CONFIRM, "alert", Value.Group.EMPTY, Optional.empty(), "it rings");

    @TempDir
    private Path folder;

    private static Reply ask(UpperTester tester, Request request) {
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        tester.request(request, reply::complete);
        return reply.orTimeout(1, TimeUnit.MINUTES).join();
    }

    private static UpperTester typing(String keys) {
        return new TerminalPrompt(
                new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)), new PrintWriter(new StringWriter()));
    }

    private UpperTester command(String... words) {
        return new CommandUpperTester(List.of(words), folder);
    }

    @Test
    void enterCompletesAnActionButNeverConfirms() {
        assertEquals(Reply.DONE, ask(typing("\n"), CALL));
        assertEquals(Reply.denied(""), ask(typing("\nperhaps\nN\n"), ALERT));
        assertEquals(Reply.declined("nobody is at the prompt"), ask(typing("\n"), ALERT));
    }

    @Test
    void aCommandGetsEachValueAsOneWord() throws IOException {
        assertEquals(Reply.DONE, ask(command("sh", "-c", "printf '%s\\n' \"$@\" > words", "sh"), CALL));
        assertEquals(
                List.of("ask", "call", "number=" + HOSTILE, "connection=5"),
                Files.readAllLines(folder.resolve("words")));
    }

    @ParameterizedTest
    @CsvSource({"1, DENIED", "2, DECLINED", "7, FAILED"})
    void itsStatusIsTheReplyAndItsFirstLineTheReason(int status, UpperTester.Result result) {
        Reply reply = ask(command("sh", "-c", "echo why; echo more; exit " + status), ALERT);
        assertEquals(result, reply.result());
        assertTrue(reply.reason().endsWith("why"), reply.reason());
    }

    @Test
    void aMissingProgramIsAFailure() {
        Reply reply = ask(command("./none"), CALL);
        assertEquals(UpperTester.Result.FAILED, reply.result());
        assertTrue(reply.reason().startsWith("cannot run ./none"), reply.reason());
    }
}
