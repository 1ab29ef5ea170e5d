package org.rung.protocol.internal.dictionary;

import java.util.List;
import java.util.Map;
import org.rung.core.InputException;
import org.rung.protocol.internal.coding.Element;
import org.rung.protocol.internal.coding.Part;

/** A message of the dictionary, whose lines a {@link Family} reads in its own way. */
public final class MessageEntry {
    private final String name;
    private final Words words;
    private final PartReader parts;

    MessageEntry(String name, Words words, PartReader parts) {
        this.name = name;
        this.words = words;
        this.parts = parts;
    }

    public String name() {
        return name;
    }

    /** The lines as a layout of octets. */
    public Part layout() {
        return parts.body(words, new Scope());
    }

    /** The lines as lists of entries of one kind, by the word that starts each list. */
    public Map<String, List<Element>> lists(String kind, List<String> keywords) {
        return parts.elements().lists(kind, words, keywords);
    }

    /** Whether the message's own line goes on with this word. */
    public boolean isMarked(String word) {
        return words.accept(word);
    }

    public InputException error(String problem) {
        return words.error(problem);
    }
}
