package org.rung.report.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.trace.Outcome;

/** The outcomes of a run, a line for each as it finishes. A later line for a purpose replaces an earlier one. */
public final class Journal {
    /** {@code stem} starts the names of the purpose's files; one that was not run has none. */
    public record Entry(Optional<String> stem, Outcome outcome) {}

    private final Path file;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private Journal(Path file) {
        this.file = file;
    }

    /** A last line without its end was cut off by a crash or a full disk, and does not count. */
    public static Journal read(Path file) {
        Journal journal = new Journal(file);
        String[] lines;
        try {
            lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\n", -1);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
        for (int i = 0; i < lines.length - 1; i++) {
            String line = lines[i];
            journal.remember(Json.read(new SourceLocation(file, i + 1, 0), () -> parse(line)));
        }
        return journal;
    }

    private static Entry parse(String line) {
        Entry entry = Json.GSON.fromJson(line, Entry.class);
        return entry.stem().stream().allMatch(RunFiles::isStem) ? entry : null;
    }

    /** Writes a journal that holds just these entries. */
    public static Journal start(Path file, List<Entry> kept) {
        Journal journal = new Journal(file);
        kept.forEach(journal::remember);
        AtomicFiles.write(file, kept.stream().map(Journal::line).collect(Collectors.joining()));
        return journal;
    }

    public void append(Entry entry) {
        try {
            Files.write(file, line(entry).getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        remember(entry);
    }

    private static String line(Entry entry) {
        return Json.GSON.toJson(entry) + "\n";
    }

    private void remember(Entry entry) {
        entries.put(entry.outcome().identifier(), entry);
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public Optional<Entry> find(String identifier) {
        return Optional.ofNullable(entries.get(identifier));
    }

    public List<Outcome> outcomes() {
        return entries.values().stream().map(Entry::outcome).toList();
    }
}
