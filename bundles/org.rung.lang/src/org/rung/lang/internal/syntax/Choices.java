package org.rung.lang.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.rung.core.Names;
import org.rung.lang.internal.Candidates;

/** Words what may come next: whole constructs by their nouns, and a few keywords at most. */
public final class Choices {
    private static final int MOST = 7;

    private Choices() {}

    /** In a new line a new construct is likely; within a line, more of the current one. */
    public static String of(ParseState state, boolean inNewLine) {
        List<String> all =
                state.expected().stream().map(Choices::word).distinct().toList();
        if (all.size() <= MOST) {
            return Names.list(all, "or");
        }
        List<String> nouns = all.stream()
                .filter(word -> !word.startsWith("'") || word.equals("'}'"))
                .toList();
        List<String> likely = inNewLine && nouns.size() > 1
                ? nouns.subList(Math.max(0, nouns.size() - MOST), nouns.size())
                : all.subList(0, MOST - 1);
        return Names.list(Stream.concat(likely.stream(), Stream.of("the like")).toList(), "or");
    }

    /** Only what cannot be left out. */
    public static String needed(ParseState state) {
        int fewest = state.ending().size();
        List<String> words = state.expected().stream()
                .filter(each -> Rest.shortest(each.rest()).size() < fewest)
                .map(Choices::word)
                .distinct()
                .toList();
        return Names.list(words, "or");
    }

    private static String word(Expectation expectation) {
        return expectation.path().stream()
                .flatMap(element -> noun(element).stream())
                .findFirst()
                .orElseGet(() -> "'" + expectation.keyword().orElseThrow() + "'");
    }

    private static Optional<String> noun(AbstractElement element) {
        if (element instanceof CrossReference reference) {
            return Optional.of("the name of a "
                    + Candidates.noun((EClass) reference.getType().getClassifier()));
        }
        if (element instanceof Assignment assignment) {
            return Optional.ofNullable(
                    switch (assignment.getFeature()) {
                        case "title" -> "a title in double quotes";
                        case "support" -> "Y, N or N/A";
                        case "protocol" -> "the name of a protocol";
                        case "transport" -> "the name of a transport";
                        default -> null;
                    });
        }
        return element instanceof RuleCall call
                ? Optional.ofNullable(nounOf(call.getRule().getName()))
                : Optional.empty();
    }

    private static String nounOf(String rule) {
        return switch (rule) {
            case "Step" -> "a step";
            case "Declaration" -> "a declaration";
            case "Group" -> "a group";
            case "Purpose" -> "a purpose";
            case "Table" -> "a table";
            case "Item" -> "an item";
            case "Link" -> "a link";
            case "Assignment" -> "a setting";
            case "Constraint" -> "a field";
            case "Expression", "Product", "Operand" -> "a value";
            case "Addition", "Multiplication" -> "an operator";
            case "Relation" -> "a comparison such as '='";
            case "Predicate", "Conjunction", "Factor", "ItemName" -> "the name of a PICS item";
            case "Status", "Mark" -> "a status such as m or o";
            case "StateUse", "StateName" -> "the name of a state";
            case "MessageName" -> "a message";
            case "PartyName" -> "the name of a party";
            case "Name", "ID" -> "a name";
            case "STRING" -> "a text in double quotes";
            case "INT", "HEX" -> "a number";
            default -> null;
        };
    }
}
