package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Digits;
import org.rung.protocol.internal.coding.Members;

/** What follows the name of a field or an entry: its title and its marks. */
final class Description {
    private final String name;
    private final Words words;
    private final String title;
    private final List<NamedValue> names = new ArrayList<>();
    private Optional<String> unverified = Optional.empty();
    private Optional<String> usual = Optional.empty();
    private Optional<Words.Range> range = Optional.empty();
    private String alphabet = "";
    private boolean key;

    private Description(String name, Words words) {
        this.name = name;
        this.words = words;
        Optional<String> given = words.text();
        title = given.isPresent() ? given.get() : Titles.heading(name);
    }

    /** Reads up to the first word that is no mark. */
    static Description read(String name, Words words, Entries entries) {
        Description description = new Description(name, words);
        boolean found = true;
        while (found) {
            found = description.readMark(entries);
        }
        return description;
    }

    private boolean readMark(Entries entries) {
        if (words.accept("key")) {
            key = true;
        } else if (words.accept("unverified")) {
            unverified = Optional.of(words.text("the reason"));
        } else if (words.accept("default")) {
            usual = Optional.of(words.next("the default"));
        } else if (words.accept("range") || words.accept("length")) {
            range = Optional.of(words.range("the limit", Integer.MIN_VALUE, Integer.MAX_VALUE));
        } else if (words.accept("alphabet")) {
            alphabet = words.text("the alphabet");
        } else if (words.accept("of")) {
            names.addAll(entries.table(words.name(), words));
        } else {
            return false;
        }
        return true;
    }

    String name() {
        return name;
    }

    String title() {
        return title;
    }

    Optional<String> unverified() {
        return unverified;
    }

    FieldDefinition number(String coding, long min, long max, List<NamedValue> moreNames) {
        Words.Range limits = limits(min, max);
        names.addAll(moreNames);
        Set<String> seen = new HashSet<>();
        for (NamedValue value : names) {
            if (value.number() > limits.high() || value.number() < limits.low()) {
                throw words.error("the value " + value.number() + " of '" + value.name() + "' does not fit " + name);
            }
            if (!seen.add(value.name())) {
                throw words.error(name + " has two values named '" + value.name() + "'");
            }
        }
        FieldType.Int type = new FieldType.Int(limits.low(), limits.high(), List.copyOf(names));
        Optional<Value> value = usual.isPresent() ? Optional.of(valueOf(usual.get(), type, words)) : Optional.empty();
        return field(coding, type, Presence.MANDATORY, value);
    }

    /** A number, or the name of one. */
    static Value valueOf(String word, FieldType.Int type, Words words) {
        for (NamedValue value : type.names()) {
            if (value.name().equals(word)) {
                return Value.of(value.number());
            }
        }
        if (Words.parse(word).isEmpty()) {
            throw words.unknown(
                    "value", word, type.names().stream().map(NamedValue::name).toList());
        }
        return Value.of(words.number(word, "the value", type.min(), type.max()));
    }

    Words.Range limits(long min, long max) {
        Words.Range limits = range.orElse(new Words.Range(min, max));
        if (limits.low() < min || limits.high() > max) {
            throw words.error("the limits of " + name + " must lie between " + min + " and " + max);
        }
        return limits;
    }

    FieldDefinition text(String coding, Words.Range length) {
        String text = usual.isPresent() ? usual.get().replace("\"", "") : "0".repeat((int) length.low());
        return field(
                coding,
                new FieldType.Text(alphabet, (int) length.high()),
                Presence.MANDATORY,
                Optional.of(Value.of(text)));
    }

    FieldDefinition digits() {
        if (usual.isPresent()) {
            throw words.error("digits take no default");
        }
        int most = (int) limits(0, 2 * Members.LONGEST).high();
        return field(
                "two digits an octet", new FieldType.Text(Digits.ALPHABET, most), Presence.MANDATORY, Optional.empty());
    }

    FieldDefinition bytes(Words.Range length) {
        Octets octets;
        try {
            octets = usual.isPresent()
                    ? Octets.parse(usual.get().replace("\"", ""))
                    : Octets.of(new byte[(int) length.low()]);
        } catch (InputException noOctets) {
            throw words.error(noOctets.problem());
        }
        return field(
                "octets", new FieldType.Bytes((int) length.high()), Presence.MANDATORY, Optional.of(Value.of(octets)));
    }

    FieldDefinition group(String coding, FieldType.Group type, Presence presence) {
        return field(coding, type, presence, Optional.empty());
    }

    private FieldDefinition field(String coding, FieldType type, Presence presence, Optional<Value> value) {
        return new FieldDefinition(name, title, coding, type, presence, value, key, unverified);
    }
}
