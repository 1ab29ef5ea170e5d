package org.rung.lang.internal.ide.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.rung.core.InputException;
import org.rung.core.TextFiles;
import org.rung.lang.Problem;
import org.rung.lang.services.LanguageServices;

/**
 * The client's folders and open documents. One thread owns them, and checks one file at a time between the client's
 * messages, so a keystroke never waits for the whole workspace.
 */
final class Workspace {

    /** A file to check. After one that has changed, those that import it are checked too. */
    private record Check(Path file, boolean changed) {}

    private final ExecutorService worker = Executors.newSingleThreadExecutor(Workspace::daemon);
    private final Function<Path, List<Path>> filesUnder;
    private final Consumer<PublishDiagnosticsParams> client;
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Map<Path, String> buffers = new HashMap<>();
    private final Map<Path, String> uris = new HashMap<>();
    private final Set<Path> marked = new HashSet<>();
    private final Deque<Check> waiting = new ArrayDeque<>();
    private List<Path> files = List.of();
    private LanguageServices checking;
    private boolean checkQueued;

    Workspace(Function<Path, List<Path>> filesUnder, Consumer<PublishDiagnosticsParams> client) {
        this.filesUnder = filesUnder;
        this.client = client;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "rung-lsp");
        thread.setDaemon(true);
        return thread;
    }

    /** A document that is not a file, such as one never saved, gets a name of its own in the working folder. */
    static Path fileOf(String uri) {
        try {
            return Path.of(URI.create(uri.replace(" ", "%20"))).normalize();
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return Path.of(uri.replaceAll("\\W", "_") + ".rung").toAbsolutePath();
        }
    }

    /** Clients compare URIs as text, so a file keeps the spelling under which it was opened. */
    String uriOf(Path file) {
        return uris.getOrDefault(file, file.toUri().toString());
    }

    Text text(Path file) {
        return new Text(buffers.containsKey(file) ? buffers.get(file) : TextFiles.read(file));
    }

    <T> CompletableFuture<T> ask(Function<LanguageServices, T> question) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return question.apply(new LanguageServices(files, buffers));
                    } catch (InputException refused) {
                        throw new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
                    }
                },
                worker);
    }

    void changeFolders(List<String> added, List<String> removed) {
        worker.execute(() -> {
            removed.forEach(uri -> folders.remove(fileOf(uri)));
            added.forEach(uri -> folders.add(fileOf(uri)));
        });
    }

    void rescan() {
        worker.execute(() -> {
            files = folders.stream()
                    .flatMap(folder -> filesUnder.apply(folder).stream())
                    .toList();
            Stream.of(buffers.keySet(), marked, files)
                    .flatMap(Collection::stream)
                    .forEach(this::checkLater);
            startChecking();
        });
    }

    /** A null text closes the document. */
    void change(String uri, String text) {
        worker.execute(() -> {
            Path file = fileOf(uri);
            uris.put(file, uri);
            buffers.compute(file, (key, old) -> text);
            waiting.removeIf(check -> check.file().equals(file));
            waiting.addFirst(new Check(file, true));
            startChecking();
        });
    }

    private void checkLater(Path file) {
        if (waiting.stream().noneMatch(check -> check.file().equals(file))) {
            waiting.addLast(new Check(file, false));
        }
    }

    private void startChecking() {
        checking = new LanguageServices(files, buffers);
        queueCheck();
    }

    private void queueCheck() {
        if (!checkQueued && !waiting.isEmpty() && !worker.isShutdown()) {
            checkQueued = true;
            worker.execute(this::checkNext);
        }
    }

    private void checkNext() {
        checkQueued = false;
        Check check = waiting.removeFirst();
        try {
            publish(check.file());
            if (check.changed()) {
                checking.dependents(check.file()).forEach(this::checkLater);
            }
        } finally {
            queueCheck();
        }
    }

    private void publish(Path file) {
        boolean open = buffers.containsKey(file);
        List<Problem> problems =
                open || files.contains(file) && Files.exists(file) ? checking.problems(file) : List.of();
        boolean wasMarked = problems.isEmpty() ? marked.remove(file) : !marked.add(file);
        if (open || wasMarked || !problems.isEmpty()) {
            client.accept(new PublishDiagnosticsParams(
                    uriOf(file), problems.stream().map(diagnostics(file)).toList()));
        }
    }

    private Function<Problem, Diagnostic> diagnostics(Path file) {
        try {
            return text(file)::diagnostic;
        } catch (InputException isTheProblem) {
            return new Text("")::diagnostic;
        }
    }

    /** Requests that came before the end are still answered. */
    void close() {
        CompletableFuture.runAsync(worker::shutdown, worker).join();
    }
}
