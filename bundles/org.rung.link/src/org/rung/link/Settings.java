package org.rung.link;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.protocol.Value;

/** The settings of one link of a bed. A wrong or missing one is an {@link InputException} that names its line. */
public record Settings(SourceLocation location, List<Entry> entries) {
    public static final Settings NONE = new Settings(SourceLocation.of(Path.of("bed")), List.of());

    /** A bare word is a text. A list has several values, and a range such as {@code 1..15} is spelt out. */
    public record Entry(String name, List<Value> values, SourceLocation location) {}

    /** These settings with one added or replaced. */
    public Settings with(String name, Value... values) {
        List<Entry> changed = new ArrayList<>(entries);
        changed.removeIf(entry -> entry.name().equals(name));
        changed.add(new Entry(name, List.of(values), location));
        return new Settings(location, changed);
    }

    public Optional<Long> number(String name, long min, long max) {
        return single(name).map(value -> inRange(name, value, min, max));
    }

    /** The numbers of a list or range; none if the setting is missing. */
    public List<Long> numbers(String name, long min, long max) {
        return values(name).stream()
                .map(value -> inRange(name, value, min, max))
                .toList();
    }

    public Optional<String> text(String name) {
        return single(name).map(Value::plain);
    }

    public List<String> texts(String name) {
        return values(name).stream().map(Value::plain).toList();
    }

    public Optional<String> choice(String name, String... choices) {
        Optional<String> chosen = text(name);
        if (chosen.isPresent() && !List.of(choices).contains(chosen.get())) {
            throw wrong(name, "must be " + Names.list(List.of(choices), "or"));
        }
        return chosen;
    }

    public Optional<Duration> duration(String name) {
        return single(name).map(value -> {
            if (value instanceof Value.Time time) {
                return time.duration();
            }
            throw wrong(name, "must be a duration such as 5 s");
        });
    }

    public InputException missing(String name) {
        return new InputException(location, "the link needs the setting '" + name + "'");
    }

    /** {@code problem} continues the sentence that the setting's name begins. */
    public InputException wrong(String name, String problem) {
        return new InputException(entry(name).map(Entry::location).orElse(location), "'" + name + "' " + problem);
    }

    private Optional<Entry> entry(String name) {
        return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    private List<Value> values(String name) {
        return entry(name).map(Entry::values).orElse(List.of());
    }

    private Optional<Value> single(String name) {
        List<Value> values = values(name);
        if (values.size() > 1) {
            throw wrong(name, "takes one value");
        }
        return values.stream().findFirst();
    }

    private long inRange(String name, Value value, long min, long max) {
        if (value instanceof Value.Int integer && integer.number() >= min && integer.number() <= max) {
            return integer.number();
        }
        throw wrong(name, "must be a number from " + min + " to " + max + ", not " + value);
    }
}
