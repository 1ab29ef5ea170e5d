package org.rung.lang.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * A token that may come next.
 *
 * @param path the rule calls, assignments and references that start with it, outermost first, and then the token
 * @param rest what has to follow it
 */
record Expectation(List<AbstractElement> path, Rest rest) {
    /** The rules for names, which take most keywords too, count as single tokens. */
    static boolean isToken(AbstractElement element) {
        return element instanceof Keyword
                || element instanceof RuleCall call
                        && (call.getRule() instanceof TerminalRule || isName(call.getRule()));
    }

    private static boolean isName(AbstractRule rule) {
        return rule.getName().equals("Name") || rule.getName().equals("PartyName");
    }

    AbstractElement token() {
        return path.get(path.size() - 1);
    }

    Optional<String> keyword() {
        return token() instanceof Keyword keyword ? Optional.of(keyword.getValue()) : Optional.empty();
    }

    boolean accepts(Token found) {
        if (token() instanceof Keyword keyword) {
            return found.is(keyword.getValue());
        }
        AbstractRule rule = ((RuleCall) token()).getRule();
        if (!isName(rule)) {
            return rule.getName().equals(found.kind().name());
        }
        return found.kind() == Token.Kind.ID
                || found.isWord()
                        && Rest.partsOf(rule.getAlternatives()).stream()
                                .anyMatch(each -> each instanceof Keyword soft && found.is(soft.getValue()));
    }
}
