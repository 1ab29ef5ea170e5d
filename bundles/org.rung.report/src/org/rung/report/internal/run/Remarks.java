package org.rung.report.internal.run;

import com.google.gson.reflect.TypeToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.rung.core.AtomicFiles;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;

/** Texts that the user adds to a run, by identifier or key. */
public final class Remarks {
    private static final TypeToken<Map<String, String>> TYPE = new TypeToken<>() {};

    private Remarks() {}

    public static Map<String, String> read(Path file) {
        if (!Files.exists(file)) {
            return Map.of();
        }
        String text = TextFiles.read(file);
        return Json.read(SourceLocation.of(file), () -> Json.GSON.fromJson(text, TYPE));
    }

    /** A blank text removes the entry. */
    public static void put(Path file, String key, String text) {
        Map<String, String> all = new TreeMap<>(read(file));
        String earlier = text.isBlank() ? all.remove(key) : all.put(key, text.strip());
        if (earlier != null || !text.isBlank()) {
            AtomicFiles.write(file, Json.GSON.toJson(all, TYPE.getType()) + "\n");
        }
    }
}
