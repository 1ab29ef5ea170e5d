package org.rung.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rung.app.Workspaces;
import org.rung.core.TextFiles;

/** Times the language server from a change in a file to that file's diagnostics, for each file of a suite without problems. */
public final class DiagnosticsBenchmark {
    private static final int WARM_UP = 10;
    private static final int CHANGES = 40;

    /** A name that is wrong, a syntax error, and nothing wrong. */
    private static final List<String> ENDINGS =
            List.of("\npart Typed { protocol isu }", "", "\npart Typed { protocol", "");

    private DiagnosticsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        LspClient client = new LspClient();
        client.ask("initialize", "{rootUri:'" + folder.toUri() + "',capabilities:{}}");
        client.tell("initialized", "{}");
        for (Path file : Workspaces.filesUnder(folder)) {
            String text = TextFiles.read(file);
            long[] nanos = new long[WARM_UP + CHANGES];
            for (int i = 0; i < nanos.length; i++) {
                String ending = ENDINGS.get(i % ENDINGS.size());
                long start = System.nanoTime();
                client.change(file, text + ending);
                client.diagnostics(file, ending.isEmpty() ? 0 : 1);
                nanos[i] = System.nanoTime() - start;
            }
            long[] sorted = Arrays.stream(nanos).skip(WARM_UP).sorted().toArray();
            System.out.printf(
                    "%-28s median %4d ms, longest %4d ms%n",
                    file.getFileName(), sorted[CHANGES / 2] / 1_000_000, sorted[CHANGES - 1] / 1_000_000);
        }
        client.end();
    }
}
