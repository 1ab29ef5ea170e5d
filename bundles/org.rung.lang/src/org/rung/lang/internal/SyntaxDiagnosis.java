package org.rung.lang.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.lang.Problem;
import org.rung.lang.internal.syntax.Choices;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.ParseState;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.internal.syntax.Unclosed;

/** Works back from the first token that cannot be to the slip that is most likely behind it. */
final class SyntaxDiagnosis {
    /** How many tokens a slip may lie before the place where it shows, and how many a repair must carry beyond. */
    private static final int REACH = 3;

    private static final int LONGEST_WORD = 40;
    private static final String QUOTES = "\u201c\u201d\u201e\u2018\u2019\u00ab\u00bb'";
    private static final Pattern QUOTED = Pattern.compile("[" + QUOTES + "]([^\"\\r\\n]*?)[\"" + QUOTES + "](?!\\w)");
    private static final Pattern ARROW = Pattern.compile("[\u2013\u2014]>|\u2192|-->|=>");

    private final RungResource file;
    private final String source;
    private final Lines lines;
    private final List<Token> tokens;

    /** The state before each token, up to the one that cannot be. */
    private final List<ParseState> states = new ArrayList<>();

    private final int stuck;

    SyntaxDiagnosis(RungResource file) {
        this.file = file;
        source = file.getParseResult().getRootNode().getText();
        lines = new Lines(source);
        tokens = Token.significant(source);
        ParseState state = ParseState.start(
                file.getResourceServiceProvider().get(IGrammarAccess.class).getGrammar());
        while (state.isViable()) {
            states.add(state);
            if (states.size() > tokens.size()) {
                break;
            }
            state = state.after(tokens.get(states.size() - 1));
        }
        stuck = states.size() - 1;
    }

    Problem problem() {
        if (atEnd() && states.get(stuck).isComplete()) {
            INode node = file.getParseResult().getSyntaxErrors().iterator().next();
            return problem(
                    node.getOffset(),
                    node.getLength(),
                    node.getSyntaxErrorMessage().getMessage(),
                    "");
        }
        return unclosedText()
                .or(this::wordProcessing)
                .or(this::strayCharacter)
                .or(this::mistypedKeyword)
                .or(this::cutShort)
                .or(this::unclosedBrace)
                .or(this::reservedWord)
                .orElseGet(this::unexpected);
    }

    private Optional<Problem> unclosedText() {
        return Unclosed.text(tokens, Math.min(stuck + 1, tokens.size()), source).map(text -> {
            int end = Math.min(text.end(), lines.endOf(lines.lineOf(text.offset())));
            String message = source.substring(text.offset(), end).contains("\u201d")
                    ? "this text ends with a curly quote; write a straight one (\")"
                    : "this text has no closing quote (\")";
            return problem(text.offset(), end - text.offset(), message, "");
        });
    }

    private Optional<Problem> wordProcessing() {
        for (Token token : tokens.subList(Math.max(0, stuck - 1), Math.min(stuck + 1, tokens.size()))) {
            Matcher quoted = QUOTED.matcher(source).region(token.offset(), source.length());
            if (quoted.lookingAt()) {
                String message = "a text takes straight double quotes (\"), not "
                        + (token.text().equals("'") ? "single ones" : "the curly ones of a word processor");
                return Optional.of(
                        problem(token.offset(), quoted.group().length(), message, '"' + quoted.group(1) + '"'));
            }
            Matcher arrow = ARROW.matcher(source).region(token.offset(), source.length());
            if (arrow.lookingAt()) {
                return Optional.of(problem(token.offset(), arrow.group().length(), "an arrow is written '->'", "->"));
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> strayCharacter() {
        if (atEnd() || tokens.get(stuck).kind() != Token.Kind.STRAY) {
            return Optional.empty();
        }
        int offset = tokens.get(stuck).offset();
        if (source.startsWith("/*", offset)) {
            return Optional.of(problem(offset, 2, "this comment has no closing '*/'", ""));
        }
        int character = source.codePointAt(offset);
        String sign = Character.toString(character);
        String shown = sign.matches("[\\p{C}\\p{Z}]")
                ? "the invisible character U+%04X".formatted(character)
                : "'" + sign + "'";
        String advice = Character.isLetter(character) ? "; names take A to Z, digits and '_'" : "";
        return Optional.of(
                problem(offset, sign.length(), shown + " can only stand in a text or a comment" + advice, ""));
    }

    /** A mistyped keyword often passes for a name, and the error shows a few tokens later. */
    private Optional<Problem> mistypedKeyword() {
        for (int i = Math.min(stuck, tokens.size() - 1); i >= Math.max(0, stuck - REACH); i--) {
            Token word = tokens.get(i);
            int index = i;
            if (word.kind() != Token.Kind.ID
                    || word.text().length() < 2
                    || word.text().length() > LONGEST_WORD) {
                continue;
            }
            List<String> fitting = states.get(i).keywords().stream()
                    .filter(keyword -> Character.isLetter(keyword.charAt(0)))
                    .filter(keyword ->
                            carriesOn(states.get(index).after(new Token(Token.Kind.KEYWORD, keyword, 0)), index + 1))
                    .toList();
            Optional<String> meant = Names.nearest(word.text(), fitting);
            if (meant.isPresent()) {
                return Optional.of(problem(
                        word, "unknown word '" + word.text() + "'; did you mean '" + meant.get() + "'?", meant.get()));
            }
        }
        return Optional.empty();
    }

    /** A line that stops too soon swallows the start of the next one. */
    private Optional<Problem> cutShort() {
        for (int i = stuck; i > Math.max(0, stuck - REACH); i--) {
            ParseState state = states.get(i);
            if (!startsLine(i) && !tokens.get(i).is("}")) {
                continue;
            }
            List<Token> missing =
                    state.ending().stream().takeWhile(token -> !token.is("}")).toList();
            for (int count = 1; count <= missing.size(); count++) {
                if (i == tokens.size() || carriesOn(state.after(missing.subList(0, count)), i)) {
                    Token last = tokens.get(i - 1);
                    return Optional.of(
                            problem(last, "expected " + Choices.needed(state) + " after " + shown(last), ""));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> unclosedBrace() {
        return Unclosed.brace(tokens, stuck + 1, lines).map(brace -> problem(brace, "this '{' has no closing '}'", ""));
    }

    private Optional<Problem> reservedWord() {
        if (atEnd()
                || !tokens.get(stuck).isWord()
                || !carriesOn(states.get(stuck).after(ParseState.ANY_NAME), stuck + 1)) {
            return Optional.empty();
        }
        Token word = tokens.get(stuck);
        return Optional.of(
                problem(word, shown(word) + " is a keyword; as a name, write ^" + word.text(), "^" + word.text()));
    }

    private Problem unexpected() {
        ParseState state = states.get(stuck);
        if (atEnd()) {
            return problem(tokens.get(stuck - 1), "the file ends too soon; expected " + Choices.needed(state), "");
        }
        Token found = tokens.get(stuck);
        if (found.is("}") && state.isComplete()) {
            return problem(found, "this '}' has no opening '{'", "");
        }
        if (found.is("import") && state.isComplete()) {
            return problem(found, "imports stand at the top of the file", "");
        }
        return problem(found, "expected " + Choices.of(state, startsLine(stuck)) + ", but found " + shown(found), "");
    }

    /** Whether a repaired state takes the tokens from an index until well past the error. */
    private boolean carriesOn(ParseState repaired, int from) {
        return repaired.after(tokens.subList(from, Math.min(tokens.size(), stuck + REACH)))
                .isViable();
    }

    private boolean atEnd() {
        return stuck == tokens.size();
    }

    private boolean startsLine(int index) {
        return index == 0
                || index == tokens.size()
                || lines.lineOf(tokens.get(index - 1).end())
                        < lines.lineOf(tokens.get(index).offset());
    }

    private static String shown(Token token) {
        String start = token.text().lines().findFirst().orElse("");
        String text = start.length() < token.text().length() || start.length() > LONGEST_WORD
                ? start.substring(0, Math.min(start.length(), LONGEST_WORD)) + "..."
                : start;
        return token.kind() == Token.Kind.STRING ? "the text " + text : "'" + text + "'";
    }

    private Problem problem(Token token, String message, String repair) {
        return problem(token.offset(), token.text().length(), message, repair);
    }

    private Problem problem(int offset, int length, String message, String repair) {
        SourceLocation place = new SourceLocation(file.file(), lines.lineOf(offset) + 1, lines.columnOf(offset) + 1);
        return new Problem(
                Diagnostic.error(place, message), offset, length, SyntaxMessages.CODE, List.of("text", repair));
    }
}
