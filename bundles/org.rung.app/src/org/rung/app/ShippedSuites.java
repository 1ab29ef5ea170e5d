package org.rung.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rung.core.InputException;

/** The suites that come with Rung. */
public final class ShippedSuites {
    /** The suite that the demonstration ends with and that a sample project starts from. */
    public static final String SAMPLE = "sweden";

    private static final List<String> NAMES =
            List.of("q781", "q782", "q784", "q788", "iup", "line-hunting", "ctmi", SAMPLE);

    private ShippedSuites() {}

    public static List<String> names() {
        return NAMES;
    }

    /** The folder that holds them; the start script says where. */
    public static Path folder() {
        Path folder = Path.of(System.getProperty("rung.home", "")).resolve("suites");
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "the shipped suites are missing");
        }
        return folder;
    }
}
