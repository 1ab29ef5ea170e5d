package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.protocol.FieldType.NamedValue;

/** A dictionary while it is being compiled: finds entries and named values, and remembers which were used. */
final class Entries {
    private final Dictionary dictionary;
    private final Set<String> used = new HashSet<>();
    private final Map<String, List<NamedValue>> tables = new HashMap<>();

    Entries(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    /** The words of an entry, from its name on. */
    Words find(String kind, String name, Words reference) {
        used.add(Dictionary.key(kind, name));
        return new Words(dictionary.find(kind, name, reference), 1);
    }

    List<Words> all(String kind) {
        List<Words> found = new ArrayList<>();
        for (Line entry : dictionary.all(kind)) {
            used.add(Dictionary.key(kind, entry.word(1)));
            found.add(new Words(entry, 1));
        }
        return found;
    }

    void requireAdditionsUsed() {
        dictionary.requireAdditionsAmong(used);
    }

    List<NamedValue> table(String name, Words reference) {
        List<NamedValue> table = tables.get(name);
        if (table == null) {
            Words entry = find("values", name, reference);
            entry.name();
            table = values(entry);
            tables.put(name, table);
        }
        return table;
    }

    /** The named values on the rest of a line and on the lines under it. */
    List<NamedValue> values(Words words) {
        List<NamedValue> values = new ArrayList<>();
        while (words.hasMore()) {
            values.add(value(words));
        }
        for (Line line : words.children()) {
            values.addAll(values(new Words(line, 0)));
        }
        return values;
    }

    /** {@code 16=normalClearing "title"}, or {@code code name} for the number of a code entry. */
    NamedValue value(Words words) {
        if (words.accept("code")) {
            Words entry = find("code", words.name(), words);
            String name = entry.name();
            long number = entry.number("the code", 0, Integer.MAX_VALUE);
            Description.read(name, entry, this);
            entry.endLeaf();
            return new NamedValue(number, name, Titles.phrase(name));
        }
        String word = words.next("a named value");
        int equals = word.indexOf('=');
        if (equals < 0) {
            throw words.error(
                    "'" + word.replace("\"", "") + "' is not expected here; a named value is written as 1=name");
        }
        long number = words.number(word.substring(0, equals), "a value", 0, Long.MAX_VALUE);
        String name = words.checkedName(word.substring(equals + 1));
        Optional<String> title = words.text();
        return new NamedValue(number, name, title.isPresent() ? title.get() : Titles.phrase(name));
    }
}
