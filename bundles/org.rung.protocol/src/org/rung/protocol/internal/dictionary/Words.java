package org.rung.protocol.internal.dictionary;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.rung.core.InputException;
import org.rung.core.Names;

/** Reads the words of one line from left to right. */
final class Words {
    record Range(long low, long high) {}

    private static final Set<String> RESERVED = Set.of(
            "s", "ms", "min", "as", "optional", "hex", "pixit", "new", "in", "and", "or", "not", "on", "at", "times");

    private final Line line;
    private int index;

    Words(Line line, int index) {
        this.line = line;
        this.index = index;
    }

    List<Line> children() {
        return line.children();
    }

    boolean hasMore() {
        return index < line.words().size();
    }

    /** The next word; empty at the end. */
    String peek() {
        return line.word(index);
    }

    boolean accept(String word) {
        boolean there = peek().equals(word);
        index += there ? 1 : 0;
        return there;
    }

    String next(String what) {
        if (!hasMore()) {
            throw error(what + " is missing at the end of the line");
        }
        return line.word(index++);
    }

    Optional<String> text() {
        return peek().startsWith("\"") ? Optional.of(next("a text").substring(1)) : Optional.empty();
    }

    String text(String what) {
        Optional<String> text = text();
        if (text.isEmpty()) {
            throw error(what + " in double quotes is missing");
        }
        return text.get();
    }

    String name() {
        return checkedName(next("a name"));
    }

    String checkedName(String name) {
        boolean valid = !name.isEmpty() && !Character.isDigit(name.charAt(0));
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            valid &= c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_';
        }
        if (!valid) {
            throw error("'" + name + "' is not a name: use letters, digits and underscores, and start with a letter");
        }
        if (RESERVED.contains(name)) {
            throw error("'" + name + "' is a word of the language and cannot be a name");
        }
        return name;
    }

    long number(String what, long min, long max) {
        return number(next(what), what, min, max);
    }

    long number(String word, String what, long min, long max) {
        OptionalLong number = parse(word);
        if (number.isEmpty() || number.getAsLong() < min || number.getAsLong() > max) {
            throw error(what + " must be a number from " + min + " to " + max + ", not '" + word + "'");
        }
        return number.getAsLong();
    }

    static OptionalLong parse(String word) {
        try {
            return OptionalLong.of(
                    word.startsWith("0x") ? Long.parseLong(word.substring(2), 16) : Long.parseLong(word));
        } catch (NumberFormatException noNumber) {
            return OptionalLong.empty();
        }
    }

    /** {@code 3} or {@code 1-7}. */
    Range range(String what, long min, long max) {
        String word = next(what);
        int dash = word.indexOf('-', 1);
        long low = number(dash < 0 ? word : word.substring(0, dash), what, min, max);
        return new Range(low, dash < 0 ? low : number(word.substring(dash + 1), what, low, max));
    }

    void end() {
        if (hasMore()) {
            throw error("'" + peek().replace("\"", "") + "' is not expected here");
        }
    }

    /** Ends a line that can have nothing under it. */
    void endLeaf() {
        end();
        if (!children().isEmpty()) {
            throw children().get(0).error("nothing can be indented under line " + line.number());
        }
    }

    InputException unknown(String what, String word, Collection<String> choices) {
        return error("unknown " + what + " '" + word + "'" + Names.hint(word, choices));
    }

    InputException error(String problem) {
        return line.error(problem);
    }
}
