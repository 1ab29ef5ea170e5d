package org.rung.lang.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;

/**
 * Every way in which some tokens can start a file, found by walking the grammar itself. The generated parser looks far
 * ahead and then fails at the start of a construct; this tells the very token that cannot be, and what could be there.
 */
public final class ParseState {
    public static final Token ANY_NAME = new Token(Token.Kind.ID, "_unnamed", 0);

    private final List<Expectation> expected = new ArrayList<>();
    private boolean complete;

    private ParseState() {}

    public static ParseState start(Grammar grammar) {
        ParseState start = new ParseState();
        start.expand(new Rest(grammar.getRules().get(0).getAlternatives(), false, null), List.of());
        return start;
    }

    public ParseState after(Token token) {
        ParseState next = new ParseState();
        List<Rest> readings = new ArrayList<>();
        for (Expectation expectation : expected) {
            if (expectation.accepts(token) && !readings.contains(expectation.rest())) {
                readings.add(expectation.rest());
                next.expand(expectation.rest(), List.of());
            }
        }
        return next;
    }

    public ParseState after(List<Token> tokens) {
        ParseState state = this;
        for (Token token : tokens) {
            state = state.after(token);
        }
        return state;
    }

    /** Whether some continuation makes a file of the tokens so far. */
    public boolean isViable() {
        return complete || !expected.isEmpty();
    }

    /** Whether the file may end here. */
    public boolean isComplete() {
        return complete;
    }

    /** The keywords and signs that may come next, other than as names. */
    public List<String> keywords() {
        return expected.stream()
                .flatMap(expectation -> expectation.keyword().stream())
                .distinct()
                .toList();
    }

    /** The keyword that must come next, if nothing else may. */
    public Optional<String> onlyKeyword() {
        return complete
                        || expected.stream()
                                        .map(Expectation::keyword)
                                        .distinct()
                                        .count()
                                != 1
                ? Optional.empty()
                : expected.get(0).keyword();
    }

    /** Whether the next token may be the first of a rule of the grammar. */
    public boolean mayStart(String rule) {
        return expected.stream()
                .flatMap(expectation -> expectation.path().stream())
                .anyMatch(element -> element instanceof RuleCall call
                        && call.getRule().getName().equals(rule));
    }

    /** The fewest tokens that end the file. */
    public List<Token> ending() {
        return complete
                ? List.of()
                : expected.stream()
                        .map(each -> Stream.concat(
                                        Stream.of(Rest.sample(each.token())), Rest.shortest(each.rest()).stream())
                                .toList())
                        .min(Comparator.comparingInt(List::size))
                        .orElse(List.of());
    }

    List<Expectation> expected() {
        return expected;
    }

    private void expand(Rest rest, List<AbstractElement> path) {
        if (rest == null) {
            complete = true;
            return;
        }
        AbstractElement element = rest.element();
        Rest after = GrammarUtil.isMultipleCardinality(element) ? new Rest(element, true, rest.next()) : rest.next();
        List<AbstractElement> parts = Rest.partsOf(element);
        if (Expectation.isToken(element)) {
            expected.add(new Expectation(longer(path, element), after));
        } else if (element instanceof Alternatives) {
            parts.forEach(part -> expand(new Rest(part, false, after), path));
        } else {
            Rest sequence = after;
            for (int i = parts.size() - 1; i >= 0; i--) {
                sequence = new Rest(parts.get(i), false, sequence);
            }
            expand(sequence, parts.size() == 1 ? longer(path, element) : path);
        }
        if (rest.mayBeSkipped()) {
            expand(rest.next(), path);
        }
    }

    private static List<AbstractElement> longer(List<AbstractElement> path, AbstractElement element) {
        List<AbstractElement> longer = new ArrayList<>(path);
        longer.add(element);
        return longer;
    }
}
