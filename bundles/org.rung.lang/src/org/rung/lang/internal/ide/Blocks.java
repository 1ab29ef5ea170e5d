package org.rung.lang.internal.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.Token;
import org.rung.model.ComponentConstraint;
import org.rung.model.GroupTest;
import org.rung.model.Pattern;

/** Finds where the entries between braces start, and which of them need a line of their own. */
final class Blocks {
    /** Braces around more characters than this, spaces aside, do not stay on one line. */
    private static final int MOST_IN_A_LINE = 100;

    /** {@code size} counts the characters before the brace; the file itself is a block without one. */
    private record Block(Word brace, EObject owner, Set<Integer> childOffsets, int size, List<Word> entries) {
        static Block of(Word brace, EObject owner, int size) {
            Set<Integer> offsets = owner.eContents().stream()
                    .map(child -> NodeModelUtils.findActualNodeFor(child).getOffset())
                    .collect(Collectors.toSet());
            return new Block(brace, owner, offsets, size, new ArrayList<>());
        }

        boolean holdsConstraints() {
            return owner instanceof Pattern || owner instanceof ComponentConstraint || owner instanceof GroupTest;
        }

        /** Such as {@code note} or {@code under}, which start an entry that is no element of its own. */
        boolean owns(Word word) {
            return word.isKeyword() && word.owner() == owner;
        }
    }

    private final Set<Integer> entries = new HashSet<>();
    private final Set<Integer> ownLine = new HashSet<>();
    private final Set<Integer> afterBrace = new HashSet<>();

    Blocks(List<Word> words, Lines lines) {
        Deque<Block> open = new ArrayDeque<>();
        Word previous = null;
        int size = 0;
        for (Word word : words) {
            size += word.text().length();
            if (word.kind() == Token.Kind.COMMENT) {
                continue;
            }
            if (previous == null) {
                open.push(Block.of(null, word.owner().eResource().getContents().get(0), 0));
            } else if (previous.is("}")) {
                afterBrace.add(word.offset());
            }
            Block block = open.peek();
            boolean continues =
                    previous != null && previous != block.brace() && block.owns(previous) && !previous.is("monitor");
            if (word.is("{")) {
                open.push(Block.of(word, word.owner(), size));
            } else if (word.is("}")) {
                close(open.pop(), word, size, lines);
            } else if (!continues && (block.owns(word) || block.childOffsets().contains(word.offset()))) {
                block.entries().add(word);
                entries.add(word.offset());
            }
            previous = word;
        }
        open.forEach(file -> file.entries().forEach(entry -> ownLine.add(entry.offset())));
    }

    private void close(Block block, Word brace, int size, Lines lines) {
        boolean severalLines = lines.lineOf(block.brace().offset()) < lines.lineOf(brace.offset());
        if (severalLines || size - block.size() > MOST_IN_A_LINE) {
            int count = block.holdsConstraints() && severalLines ? 1 : Integer.MAX_VALUE;
            block.entries().stream().limit(count).forEach(entry -> ownLine.add(entry.offset()));
            ownLine.add(brace.offset());
        }
    }

    boolean startsEntry(Word word) {
        return entries.contains(word.offset());
    }

    boolean needsOwnLine(Word word) {
        return ownLine.contains(word.offset());
    }

    boolean followsBrace(Word word) {
        return afterBrace.contains(word.offset());
    }
}
