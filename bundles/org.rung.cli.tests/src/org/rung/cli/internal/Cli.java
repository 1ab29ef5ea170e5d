package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rung.core.AtomicFiles;
import org.rung.report.StoredRun;
import org.rung.testing.Checkout;
import org.rung.trace.Outcome;

/** One call of the command line, made as a user would make it but inside the test's process. */
record Cli(int status, String out, String err) {
    /** Each argument, such as a path, is taken as its text. */
    static Cli rung(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(words, new PrintWriter(out, true), new PrintWriter(err, true));
        return new Cli(status, out.toString(), err.toString());
    }

    /** A folder or file under {@code suites}. */
    static Path suite(String name) {
        return Checkout.path("suites/" + name);
    }

    /** The outcomes in a run folder, by identifier, in their order. */
    static Map<String, Outcome> outcomes(Path folder) {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        StoredRun.open(folder).outcomes().forEach(outcome -> outcomes.put(outcome.identifier(), outcome));
        return outcomes;
    }

    static Path write(Path file, String text) {
        AtomicFiles.write(file, text);
        return file;
    }

    Cli expect(int expectedStatus) {
        assertEquals(expectedStatus, status, () -> out + err);
        return this;
    }

    /** Asserts that standard output or standard error holds each text. */
    Cli says(String... texts) {
        for (String text : texts) {
            assertTrue(out.contains(text) || err.contains(text), () -> "'" + text + "' is not in:\n" + out + err);
        }
        return this;
    }

    List<String> lines() {
        return out.lines().toList();
    }
}
