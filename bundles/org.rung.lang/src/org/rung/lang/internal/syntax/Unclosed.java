package org.rung.lang.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds the quote or brace whose partner is missing. The parser stumbles much later, so the layout has to tell. */
public final class Unclosed {
    private static final int INDENT = 2;

    /** {@code indentation} is that of the line which should close it. */
    private record Open(Token brace, int indentation) {}

    private Unclosed() {}

    /** A text that runs over lines to the opening quote of the next one, or to the end, among the first tokens. */
    public static Optional<Token> text(List<Token> tokens, int count, String source) {
        boolean oddQuotes = tokens.stream().anyMatch(Unclosed::isOpenText);
        return tokens.subList(oddQuotes ? 0 : Math.max(0, count - 2), count).stream()
                .filter(token -> isOpenText(token)
                        || token.kind() == Token.Kind.STRING
                                && token.text().contains("\n")
                                && token.end() < source.length()
                                && !Character.isWhitespace(source.charAt(token.end()))
                                && ",)]}".indexOf(source.charAt(token.end())) < 0)
                .findFirst();
    }

    private static boolean isOpenText(Token token) {
        return token.kind() == Token.Kind.STRAY && token.text().startsWith("\"");
    }

    /** If a closing brace is missing: the first brace that the indentation leaves within the first tokens. */
    public static Optional<Token> brace(List<Token> tokens, int count, Lines lines) {
        if (tokens.stream()
                        .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                        .sum()
                <= 0) {
            return Optional.empty();
        }
        Deque<Open> open = new ArrayDeque<>();
        for (int i = 0; i < Math.min(count, tokens.size()); i++) {
            Token token = tokens.get(i);
            int indentation = lines.indentationAt(token.offset()).length();
            boolean startsLine = lines.columnOf(token.offset()) == indentation;
            if (startsLine && !open.isEmpty() && indentation < open.peek().indentation() + (token.is("}") ? 0 : 1)) {
                return Optional.of(open.peek().brace());
            }
            if (token.is("{")) {
                open.push(new Open(
                        token, closingIndentation(token, tokens.get(Math.min(i + 1, tokens.size() - 1)), lines)));
            } else if (token.is("}")) {
                open.poll();
            }
        }
        return count > tokens.size() ? Optional.ofNullable(open.peek()).map(Open::brace) : Optional.empty();
    }

    /** A heading may run over several lines, so the body's indentation counts as well as that of the brace's line. */
    private static int closingIndentation(Token brace, Token next, Lines lines) {
        int own = lines.indentationAt(brace.offset()).length();
        return lines.lineOf(next.offset()) == lines.lineOf(brace.offset())
                ? own
                : Math.min(own, lines.columnOf(next.offset()) - INDENT);
    }
}
