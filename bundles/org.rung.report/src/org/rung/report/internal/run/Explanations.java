package org.rung.report.internal.run;

import com.google.gson.reflect.TypeToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.rung.core.AtomicFiles;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;

/** What the user has said about deviations, by identifier. */
public final class Explanations {
    private static final TypeToken<Map<String, String>> TYPE = new TypeToken<>() {};

    private Explanations() {}

    public static Map<String, String> read(Path file) {
        if (!Files.exists(file)) {
            return Map.of();
        }
        String text = TextFiles.read(file);
        return Json.read(SourceLocation.of(file), () -> Json.GSON.fromJson(text, TYPE));
    }

    /** A blank text removes the explanation. */
    public static void put(Path file, String identifier, String text) {
        Map<String, String> all = new TreeMap<>(read(file));
        String earlier = text.isBlank() ? all.remove(identifier) : all.put(identifier, text.strip());
        if (earlier != null || !text.isBlank()) {
            AtomicFiles.write(file, Json.GSON.toJson(all, TYPE.getType()) + "\n");
        }
    }
}
