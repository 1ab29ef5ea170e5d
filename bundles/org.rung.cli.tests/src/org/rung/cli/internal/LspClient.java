package org.rung.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.rung.app.Workspaces;
import org.rung.lang.services.LanguageServer;

/** Speaks the Language Server Protocol as octets, sharing no code with the server. Parameters are lenient JSON. */
final class LspClient {
    private final OutputStream toServer;
    private final InputStream fromServer;
    private final List<JsonObject> unread = new ArrayList<>();
    private final CompletableFuture<Boolean> served;
    private int lastId;

    LspClient() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        toServer = Channels.newOutputStream(requests.sink());
        fromServer = Channels.newInputStream(replies.source());
        served = CompletableFuture.supplyAsync(
                () -> LanguageServer.serve(
                        Channels.newInputStream(requests.source()),
                        Channels.newOutputStream(replies.sink()),
                        Workspaces::filesUnder),
                work -> new Thread(work).start());
    }

    void tell(String method, String parameters) throws IOException {
        send("{jsonrpc:'2.0',method:'%s',params:%s}".formatted(method, parameters));
    }

    void change(Path file, String text) throws IOException {
        tell(
                "textDocument/didChange",
                "{textDocument:{uri:'%s',version:1},contentChanges:[{text:%s}]}"
                        .formatted(file.toUri(), new JsonPrimitive(text)));
    }

    /** The result, or else the error. */
    JsonElement ask(String method, String parameters) throws IOException {
        int id = ++lastId;
        send("{jsonrpc:'2.0',id:%d,method:'%s',params:%s}".formatted(id, method, parameters));
        JsonObject reply =
                await(message -> !message.has("method") && message.get("id").getAsInt() == id);
        return reply.get(reply.has("error") ? "error" : "result");
    }

    /** Waits until a file is published with this many diagnostics; a check of the workspace may publish it at any time. */
    JsonElement diagnostics(Path file, int count) throws IOException {
        return await(message -> message.has("method")
                        && message.getAsJsonObject("params")
                                        .getAsJsonArray("diagnostics")
                                        .size()
                                == count
                        && message.getAsJsonObject("params")
                                .get("uri")
                                .getAsString()
                                .equals(file.toUri().toString()))
                .getAsJsonObject("params")
                .get("diagnostics");
    }

    /** Hangs up, and returns whether the server took the ending for an orderly one. */
    boolean end() throws IOException {
        toServer.close();
        boolean orderly = served.join();
        fromServer.close();
        return orderly;
    }

    private void send(String message) throws IOException {
        byte[] body = JsonParser.parseString(message).toString().getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        toServer.write(body);
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        while (unread.stream().noneMatch(wanted)) {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                header.append(Character.toString(fromServer.read()));
            }
            byte[] body =
                    fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            unread.add(JsonParser.parseString(new String(body, StandardCharsets.UTF_8))
                    .getAsJsonObject());
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.subList(0, unread.indexOf(found) + 1).clear();
        return found;
    }
}
