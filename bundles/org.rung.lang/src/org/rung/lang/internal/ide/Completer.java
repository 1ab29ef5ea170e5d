package org.rung.lang.internal.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.lang.internal.syntax.ParseState;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.services.Category;
import org.rung.lang.services.Completion;
import org.rung.lang.services.Span;

/** Keywords come from the grammar. For names, a stand-in is put at the caret, and the model tells what may be there. */
public final class Completer {
    private static final int LONGEST_PREFIX = 80;
    private static final Pattern WORD = Pattern.compile("(?<!\\w)[A-Za-z_]\\w*$");

    /** Names of several tokens, as in {@code CTMI-Idle}, {@code MC 7}, {@code A.5/4} and {@code n/a}. */
    private static final Pattern COMPOUND = Pattern.compile("(?<![\\w-])[A-Za-z_]\\w*((-\\w*)+|[ ./][\\d./]*)$");

    private static final Set<String> COMPOUND_RULES = Set.of("StateName", "ItemName", "Mark");

    private final Snapshot snapshot;
    private final Path file;
    private final String text;
    private final int caret;

    public Completer(Snapshot snapshot, Path file, int caret) {
        this.snapshot = snapshot;
        this.file = file;
        this.text = snapshot.text(file);
        this.caret = Math.max(0, Math.min(caret, text.length()));
    }

    public List<Completion> completions() {
        List<Token> before = Token.all(text.substring(0, caret));
        if (!before.isEmpty() && endsInProse(before.get(before.size() - 1))) {
            return List.of();
        }
        List<Completion> found = new ArrayList<>();
        startOf(COMPOUND).ifPresent(start -> found.addAll(compoundNames(start)));
        if (found.isEmpty() || text.charAt(caret - 1) == ' ') {
            found.addAll(from(startOf(WORD).orElse(caret)));
        }
        Set<String> seen = new HashSet<>();
        return found.stream()
                .filter(each -> seen.add(each.label() + each.category()))
                .sorted(Comparator.comparing(
                        each -> !startsWith(each.label(), typed(each.replaced().offset()))))
                .toList();
    }

    private static boolean endsInProse(Token last) {
        return last.kind() == Token.Kind.STRAY
                || last.kind() == Token.Kind.COMMENT && !last.text().matches("(?s)//.*\\n|/\\*.*");
    }

    private Optional<Integer> startOf(Pattern name) {
        Matcher match = name.matcher(text).region(Math.max(0, caret - LONGEST_PREFIX), caret);
        return match.find() ? Optional.of(match.start()) : Optional.empty();
    }

    private List<Completion> compoundNames(int start) {
        Mending mending = upTo(start);
        if (COMPOUND_RULES.stream().noneMatch(mending.state()::mayStart)) {
            return List.of();
        }
        return standIn(mending).stream()
                .filter(word -> COMPOUND_RULES.contains(word.rule()))
                .flatMap(word -> names(word, word.offset(), start))
                .filter(each -> startsWith(each.label(), typed(start)))
                .toList();
    }

    private List<Completion> from(int start) {
        Mending mending = upTo(start);
        ParseState state = mending.state();
        int offset = mending.length();
        Optional<Word> word = standIn(mending);
        Span replaced = new Span(start, caret - start);
        Stream<Completion> keywords = state.keywords().stream()
                .filter(keyword -> Character.isLowerCase(keyword.charAt(0)))
                .map(keyword -> phrase(state, keyword))
                .map(phrase -> new Completion(phrase, Category.KEYWORD, "", replaced, phrase, List.of()));
        Stream<Completion> templates = new Templates(snapshot, file, replaced).at(state.keywords());
        return Stream.of(word.stream().flatMap(standIn -> names(standIn, offset, start)), templates, keywords)
                .flatMap(completions -> completions)
                .filter(each -> fits(each.label(), typed(start)))
                .toList();
    }

    /** A keyword with those that must follow it: "both ways". */
    private static String phrase(ParseState state, String keyword) {
        ParseState next = state.after(new Token(Token.Kind.KEYWORD, keyword, 0));
        return next.onlyKeyword()
                .filter(only -> Character.isLetter(only.charAt(0)))
                .map(only -> keyword + " " + phrase(next, only))
                .orElse(keyword);
    }

    private Mending upTo(int start) {
        Mending mending = new Mending();
        mending.add(Token.significant(text.substring(0, start)));
        return mending;
    }

    /** The word of the mended file that holds a name at the caret; empty if no name may stand there. */
    private Optional<Word> standIn(Mending mending) {
        if (!mending.state().after(ParseState.ANY_NAME).isViable()) {
            return Optional.empty();
        }
        int offset = mending.length();
        mending.add(List.of(ParseState.ANY_NAME));
        mending.add(Token.significant(text.substring(caret).replaceFirst("^\\w+", "")));
        return snapshot.with(file, mending.finish()).wordAt(file, offset);
    }

    private Stream<Completion> names(Word standIn, int offsetInMended, int start) {
        return Glossary.at(standIn, offsetInMended)
                .filter(term -> !term.name().equals(ParseState.ANY_NAME.text()))
                .map(term -> new Completion(
                        term.name(),
                        term.category(),
                        term.title(),
                        new Span(start, caret - start),
                        spelling(term),
                        List.of()));
    }

    /** An item whose name is no name in the language is written as a text. */
    private static String spelling(Term term) {
        boolean plain = term.category() != Category.ITEM || term.name().matches("[A-Za-z_]\\w*[ ./\\d]*");
        return plain ? term.name() : '"' + term.name().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private String typed(int start) {
        return text.substring(start, caret);
    }

    /** Both {@code party} and {@code cpn} find {@code calledPartyNumber}. */
    private static boolean fits(String label, String typed) {
        String[] humps = label.split("(?<=[a-z\\d])(?=[A-Z])|(?<=[_-])");
        return IntStream.range(0, humps.length)
                        .anyMatch(first ->
                                startsWith(String.join("", List.of(humps).subList(first, humps.length)), typed))
                || startsWith(label.replaceAll("(?<=.)[^A-Z]", ""), typed);
    }

    private static boolean startsWith(String label, String prefix) {
        return label.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
