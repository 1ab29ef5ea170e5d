package org.rung.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The verdicts that a run is known to give: lines of an identifier, a verdict and a reason; {@code #} starts a comment line. */
public final class Baseline {
    private record Entry(Verdict verdict, SourceLocation location) {}

    private final Path file;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** @throws InputException if the file cannot be read or a line is wrong */
    public Baseline(Path file) {
        this.file = file;
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                read(line, new SourceLocation(file, i + 1, 0));
            }
        }
    }

    private void read(String line, SourceLocation location) {
        String[] words = line.split("\\s+", 2);
        String rest = words.length < 2 ? "" : words[1].toLowerCase(Locale.ROOT);
        Verdict verdict = Arrays.stream(Verdict.values())
                .filter(each -> rest.matches(each.toString().replace(" ", "[ -]") + "\\b.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "after the identifier must come a verdict: "
                                + Names.list(
                                        Arrays.stream(Verdict.values())
                                                .map(Verdict::toString)
                                                .toList(),
                                        "or")));
        if (entries.putIfAbsent(words[0], new Entry(verdict, location)) != null) {
            throw new InputException(location, words[0] + " is listed twice");
        }
    }

    /** Each way in which the outcomes differ. With {@code whole}, a line for a purpose that has no outcome is one too. */
    public List<Diagnostic> differences(List<Outcome> outcomes, boolean whole) {
        List<Diagnostic> differences = new ArrayList<>();
        Map<String, Entry> unmet = new LinkedHashMap<>(entries);
        for (Outcome outcome : outcomes) {
            Entry known = unmet.remove(outcome.identifier());
            String now = outcome.identifier() + " is now " + outcome.verdict();
            String why = outcome.reason().isEmpty() ? "" : ": " + outcome.reason();
            if (known == null) {
                differences.add(Diagnostic.error(SourceLocation.of(file), now + ", and is not in the baseline" + why));
            } else if (known.verdict() != outcome.verdict()) {
                differences.add(Diagnostic.error(known.location(), now + ", but was " + known.verdict() + why));
            }
        }
        if (whole) {
            unmet.forEach((identifier, entry) ->
                    differences.add(Diagnostic.error(entry.location(), identifier + " is not part of this run")));
        }
        return differences;
    }
}
