package org.rung.lang.services;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.rung.lang.internal.ide.lsp.Server;

/** Serves the editor services over the Language Server Protocol. */
public final class LanguageServer {
    private LanguageServer() {}

    /**
     * Returns when the client says to exit or closes its end.
     *
     * @param filesUnder finds the {@code .rung} files of a workspace folder
     * @return whether the client asked for a shutdown first, as it should
     */
    public static boolean serve(InputStream in, OutputStream out, Function<Path, List<Path>> filesUnder) {
        return new Server(filesUnder).serve(in, out);
    }
}
