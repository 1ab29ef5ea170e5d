package org.rung.lang.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * The elements of the grammar that one reading of a text has yet to match.
 *
 * @param again whether the element has been matched already, and may only repeat
 * @param next null at the end of the file
 */
record Rest(AbstractElement element, boolean again, Rest next) {
    boolean mayBeSkipped() {
        return again || GrammarUtil.isOptionalCardinality(element);
    }

    /** What an element that is no token consists of: alternatives if it is {@link Alternatives}, else a sequence. */
    static List<AbstractElement> partsOf(AbstractElement element) {
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements();
        }
        if (element instanceof Group group) {
            return group.getElements();
        }
        if (element instanceof Assignment assignment) {
            return List.of(assignment.getTerminal());
        }
        if (element instanceof CrossReference reference) {
            return List.of(reference.getTerminal());
        }
        if (element instanceof EnumLiteralDeclaration literal) {
            return List.of(literal.getLiteral());
        }
        return element instanceof RuleCall call ? List.of(call.getRule().getAlternatives()) : List.of();
    }

    /** The fewest tokens that match all that is left. */
    static List<Token> shortest(Rest rest) {
        List<Token> tokens = new ArrayList<>();
        for (Rest at = rest; at != null; at = at.next) {
            if (!at.mayBeSkipped()) {
                tokens.addAll(shortest(at.element, new HashSet<>()).orElseThrow());
            }
        }
        return tokens;
    }

    /** Empty if the element leads only back into a rule that is being tried. */
    private static Optional<List<Token>> shortest(AbstractElement element, Set<AbstractRule> open) {
        if (Expectation.isToken(element)) {
            return Optional.of(List.of(sample(element)));
        }
        if (element instanceof Alternatives) {
            return partsOf(element).stream()
                    .flatMap(part -> shortest(part, open).stream())
                    .min(Comparator.comparingInt(List::size));
        }
        Set<AbstractRule> inside = new HashSet<>(open);
        if (element instanceof RuleCall call && !inside.add(call.getRule())) {
            return Optional.empty();
        }
        List<Token> tokens = new ArrayList<>();
        for (AbstractElement part : partsOf(element)) {
            Optional<List<Token>> more =
                    GrammarUtil.isOptionalCardinality(part) ? Optional.of(List.of()) : shortest(part, inside);
            if (more.isEmpty()) {
                return more;
            }
            tokens.addAll(more.get());
        }
        return Optional.of(tokens);
    }

    static Token sample(AbstractElement token) {
        if (token instanceof Keyword keyword) {
            return new Token(Token.Kind.KEYWORD, keyword.getValue(), 0);
        }
        return switch (((RuleCall) token).getRule().getName()) {
            case "INT" -> new Token(Token.Kind.INT, "0", 0);
            case "HEX" -> new Token(Token.Kind.HEX, "0x0", 0);
            case "STRING" -> new Token(Token.Kind.STRING, "\"\"", 0);
            default -> ParseState.ANY_NAME;
        };
    }
}
