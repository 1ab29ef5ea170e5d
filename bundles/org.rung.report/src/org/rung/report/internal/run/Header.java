package org.rung.report.internal.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;
import org.rung.report.RunDescription;

/**
 * The first file of a run's record.
 *
 * @param description its paths are relative to the stored copies
 * @param resumed when the run was taken up again
 * @param complete whether the run came to its end
 */
public record Header(int format, RunDescription description, List<Instant> resumed, boolean complete) {
    private static final int FORMAT = 1;

    public static Header of(RunDescription description) {
        return new Header(FORMAT, description, List.of(), false);
    }

    public static Header read(Path file) {
        String text = TextFiles.read(file);
        return Json.read(SourceLocation.of(file), () -> {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            int format = json.get("format").getAsInt();
            if (format != FORMAT) {
                throw new InputException("the run has format " + format + ", and this Rung reads format " + FORMAT);
            }
            Header header = Json.GSON.fromJson(json, Header.class);
            return Copies.files(header.description()).stream().allMatch(Copies::staysInside) ? header : null;
        });
    }

    public Header resumedAt(Instant time) {
        return new Header(
                format,
                description,
                Stream.concat(resumed.stream(), Stream.of(time)).toList(),
                false);
    }

    public Header completed() {
        return new Header(format, description, resumed, true);
    }

    public String text() {
        return Json.GSON.toJson(this) + "\n";
    }
}
