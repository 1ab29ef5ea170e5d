package org.rung.cli.internal;

import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** The {@code --format} of commands that list things. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output (default: text).")
    private Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }

    /** Prints records, or a list of them, as JSON. */
    static void printJson(PrintWriter out, Object value) {
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value, out);
        out.println();
    }
}
