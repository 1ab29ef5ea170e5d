package org.rung.lang.internal.ide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.Token;

/**
 * Indents, and changes nothing but the space between words. Authors line up arrows and titles in columns and break long lines
 * where the sense allows, so their line breaks and runs of spaces stay.
 */
public final class Formatter {
    private static final int INDENT = 2;
    private static final int CONTINUATION = 4;
    private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", "]");
    private static final Set<String> TIGHT_AFTER = Set.of("(", "[");
    private static final Set<String> SPACED =
            Set.of("{", "}", "->", "=", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", ":");

    /** The entry that is being written: its indentation, and that which the author gave its first line. */
    private record Entry(int indentation, int original) {}

    private final Lines lines;
    private final Blocks blocks;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Entry> outer = new ArrayDeque<>();
    private Entry entry = new Entry(0, 0);
    private boolean lineHasCode;

    private Formatter(String source, List<Word> words) {
        lines = new Lines(source);
        blocks = new Blocks(words, lines);
    }

    public static String format(RungResource file) {
        String source = file.getParseResult().getRootNode().getText();
        return file.hasSyntaxErrors() ? source : new Formatter(source, Word.all(file)).write(Word.all(file));
    }

    private String write(List<Word> words) {
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            if (word.is("}")) {
                entry = outer.pop();
            }
            if (i > 0) {
                separate(words.get(i - 1), word, nextCode(words, i));
            } else {
                entry = new Entry(0, originalIndentation(word));
            }
            out.append(word.text());
            lineHasCode |= word.kind() != Token.Kind.COMMENT;
            if (word.is("{")) {
                outer.push(entry);
            }
        }
        return words.isEmpty() ? "" : out.append(lines.lineBreak()).toString();
    }

    private void separate(Word previous, Word word, Word code) {
        int breaks = lines.lineOf(word.offset()) - lines.lineOf(previous.end());
        if (breaks == 0 && !(lineHasCode && blocks.needsOwnLine(word))) {
            out.append(space(previous, word));
            return;
        }
        boolean blankLine = breaks > 1 && !previous.is("{") && !word.is("}");
        out.append(lines.lineBreak().repeat(blankLine ? 2 : 1)).append(" ".repeat(indentation(word, code)));
        lineHasCode = false;
    }

    /** A comment is indented like the code that follows it, but stays inside braces that close there. */
    private int indentation(Word word, Word code) {
        int inside = outer.isEmpty() ? 0 : outer.peek().indentation() + INDENT;
        if (word.is("}")
                || code.is("or") && blocks.followsBrace(code)
                || code.is("else") && blocks.followsBrace(code)) {
            return entry.indentation();
        }
        if (blocks.startsEntry(code) || code.is("}") || code.kind() == Token.Kind.COMMENT) {
            entry = new Entry(inside, originalIndentation(word));
            return inside;
        }
        int further = originalIndentation(word) - entry.original();
        return entry.indentation() + (further >= INDENT ? further : CONTINUATION);
    }

    private int originalIndentation(Word word) {
        return lines.indentationAt(word.offset())
                .replace("\t", " ".repeat(INDENT))
                .length();
    }

    private String space(Word previous, Word word) {
        if (previous.kind() != Token.Kind.COMMENT && isOneOf(word, TIGHT_BEFORE)
                || word.kind() != Token.Kind.COMMENT && isOneOf(previous, TIGHT_AFTER)
                || previous.is("{") && word.is("}")) {
            return "";
        }
        boolean spaced = isOneOf(previous, SPACED)
                || isOneOf(word, SPACED)
                || previous.is(",")
                || previous.kind() == Token.Kind.STRING
                || word.kind() == Token.Kind.STRING
                || word.kind() == Token.Kind.COMMENT;
        return " ".repeat(Math.max(word.offset() - previous.end(), spaced ? 1 : 0));
    }

    private static boolean isOneOf(Word word, Set<String> signs) {
        return word.kind() == Token.Kind.KEYWORD && signs.contains(word.text());
    }

    /** The word itself or, after comments, the next one; the last comment at the end of the file. */
    private static Word nextCode(List<Word> words, int index) {
        int next = index;
        while (next + 1 < words.size() && words.get(next).kind() == Token.Kind.COMMENT) {
            next++;
        }
        return words.get(next);
    }
}
