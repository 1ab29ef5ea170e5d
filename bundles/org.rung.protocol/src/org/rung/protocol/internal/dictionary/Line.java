package org.rung.protocol.internal.dictionary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;

/** One line of a dictionary, with the lines indented under it. A quoted text is a word that starts with its quote. */
record Line(Path file, int number, List<String> words, List<Line> children) {
    InputException error(String problem) {
        return new InputException(new SourceLocation(file, number, 0), problem);
    }

    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    Line withWord(int index, String word) {
        List<String> changed = new ArrayList<>(words);
        changed.set(index, word);
        return new Line(file, number, changed, children);
    }

    Line withMore(List<Line> moreChildren) {
        List<Line> all = new ArrayList<>(children);
        all.addAll(moreChildren);
        return new Line(file, number, words, all);
    }
}
