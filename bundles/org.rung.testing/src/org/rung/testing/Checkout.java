package org.rung.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout's own files, and the outside test data that may lie beside it. */
public final class Checkout {
    private Checkout() {}

    public static Path path(String relative) {
        return Path.of(System.getProperty("rung.home")).resolve(relative).normalize();
    }

    /** A file under {@code ../shared}. Without it the test fails in CI, and is skipped aloud elsewhere. */
    public static Path shared(String relative) {
        Path file = path("../shared").resolve(relative);
        if (!Files.exists(file)) {
            String missing = "the outside test data ../shared/" + relative + " is not there";
            if (System.getenv("CI") != null) {
                fail(missing);
            }
            System.err.println("SKIPPED: " + missing);
            abort(missing);
        }
        return file;
    }
}
