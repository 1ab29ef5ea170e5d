package org.rung.report.internal.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.trace.Event;

/** The events of one purpose: a line for each, with its kind and then its JSON. */
public final class EventFiles {
    private EventFiles() {}

    public static void write(Path file, List<Event> events) {
        AtomicFiles.write(file, out -> {
            for (Event event : events) {
                Record stored = event instanceof Event.MessageSeen seen ? StoredMessage.of(seen) : (Record) event;
                String line = event.getClass().getSimpleName() + " " + Json.GSON.toJson(stored) + "\n";
                out.write(line.getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    public static List<Event> read(Path file) {
        List<Event> events = new ArrayList<>();
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] parts = line.split(" ", 2);
                events.add(Json.read(new SourceLocation(file, events.size() + 1, 0), () -> event(parts[0], parts[1])));
            }
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
        if (events.isEmpty() || !(events.get(events.size() - 1) instanceof Event.PurposeFinished)) {
            throw new InputException(file, "this file of the run is cut short");
        }
        return events;
    }

    private static Event event(String kind, String json) {
        if (kind.equals(Event.MessageSeen.class.getSimpleName())) {
            return Json.GSON.fromJson(json, StoredMessage.class).event();
        }
        Class<?> type = Stream.of(Event.class.getPermittedSubclasses())
                .filter(each -> each.getSimpleName().equals(kind))
                .findFirst()
                .orElseThrow();
        return Json.GSON.fromJson(json, type.asSubclass(Event.class));
    }
}
