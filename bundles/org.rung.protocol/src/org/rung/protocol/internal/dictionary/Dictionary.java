package org.rung.protocol.internal.dictionary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.core.Names;

/** The entries of dictionary files, not yet compiled. An entry replaces one of the same kind and name in an earlier file. */
final class Dictionary {
    private static final List<String> KINDS = List.of(
            "values",
            "layout",
            "parameter",
            "element",
            "message",
            "operation",
            "error",
            "code",
            "root",
            "connection",
            "states");
    private static final List<String> KINDS_WITH_CODES =
            List.of("operation", "error", "code", "parameter", "element", "message");
    private static final String RESOURCES = "/org/rung/protocol/internal/";
    private static final int CODE = 2;

    private final Map<String, Line> entries;
    private final Set<String> usersEntries;
    private final Set<String> recoded;

    private Dictionary(Map<String, Line> entries, Set<String> usersEntries, Set<String> recoded) {
        this.entries = new LinkedHashMap<>(entries);
        this.usersEntries = new LinkedHashSet<>(usersEntries);
        this.recoded = new HashSet<>(recoded);
    }

    static Dictionary builtIn(String resource) {
        Dictionary dictionary = new Dictionary(Map.of(), Set.of(), Set.of());
        dictionary.include(resource);
        return dictionary;
    }

    private void include(String resource) {
        try (InputStream in =
                Objects.requireNonNull(Dictionary.class.getResourceAsStream(RESOURCES + resource), resource)) {
            for (Line line : Outline.read(Path.of(resource), new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
                if (line.word(0).equals("include")) {
                    include(line.word(1));
                } else {
                    add(line);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Dictionary withOverlay(Path file, String text) {
        Dictionary extended = new Dictionary(entries, usersEntries, recoded);
        for (Line line : Outline.read(file, text)) {
            extended.usersEntries.add(extended.add(line));
        }
        return extended;
    }

    private String add(Line line) {
        Words words = new Words(line, 0);
        boolean extension = words.accept("extend");
        String kind = words.next("the kind of entry");
        if (!KINDS.contains(kind)) {
            throw words.unknown("kind of entry", kind, KINDS);
        }
        String name = words.name();
        String key = key(kind, name);
        Line earlier = entries.get(key);
        if (extension) {
            words.end();
            entries.put(key, find(kind, name, words).withMore(line.children()));
        } else if (earlier != null && earlier.file().equals(line.file()) && earlier.number() != line.number()) {
            throw line.error(key + " is already described on line " + earlier.number());
        } else {
            entries.put(key, line);
        }
        return key;
    }

    static String key(String kind, String name) {
        return kind.concat(" ").concat(name);
    }

    private boolean has(String kind, String name) {
        return entries.containsKey(key(kind, name));
    }

    Line find(String kind, String name, Words reference) {
        Line entry = entries.get(key(kind, name));
        if (entry == null) {
            throw reference.unknown(
                    kind, name, all(kind).stream().map(line -> line.word(1)).toList());
        }
        return entry;
    }

    List<Line> all(String kind) {
        List<Line> found = new ArrayList<>();
        for (Line entry : entries.values()) {
            if (entry.word(0).equals(kind)) {
                found.add(entry);
            }
        }
        return found;
    }

    /** An addition that nothing refers to would have no effect, which is surely not what its author meant. */
    void requireAdditionsAmong(Set<String> used) {
        for (String key : usersEntries) {
            if (!used.contains(key)) {
                throw entries.get(key).error(key + " is not used by any message of this protocol");
            }
        }
    }

    /**
     * Codes are set one at a time, so the new one may still be held by an unverified entry whose turn is yet to come. That entry
     * gets the old code: no two entries ever share one.
     */
    Dictionary withCode(String item, String code) {
        String kind = KINDS_WITH_CODES.stream()
                .filter(candidate -> has(candidate, item))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the dictionary has no code named '" + item + "'" + Names.hint(item, coded())));
        Line entry = entries.get(key(kind, item));
        Dictionary changed = new Dictionary(entries, usersEntries, recoded);
        for (Line rival : all(kind)) {
            String rivalKey = key(kind, rival.word(1));
            if (rival != entry && normal(rival.word(CODE)).equals(normal(code))) {
                if (recoded.contains(rivalKey) || !rival.words().contains("unverified")) {
                    throw new InputException(item + " cannot have the code " + code + ": " + rival.word(1) + " has it");
                }
                changed.entries.put(rivalKey, rival.withWord(CODE, entry.word(CODE)));
            }
        }
        changed.entries.put(key(kind, item), entry.withWord(CODE, code));
        changed.recoded.add(key(kind, item));
        return changed;
    }

    private List<String> coded() {
        return KINDS_WITH_CODES.stream()
                .flatMap(kind -> all(kind).stream())
                .map(line -> line.word(1))
                .toList();
    }

    /** A number in decimal, or an object identifier without leading zeros. */
    static String normal(String code) {
        List<String> arcs = new ArrayList<>();
        for (String arc : code.split("\\.", -1)) {
            OptionalLong number = Words.parse(arc);
            arcs.add(number.isPresent() ? Long.toString(number.getAsLong()) : arc);
        }
        return String.join(".", arcs);
    }
}
