package org.rung.report.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A selection line, read.
 *
 * @param tokens items, AND, OR, NOT and brackets, in an order that makes an expression
 */
record Criterion(String meaning, List<String> tokens) {
    private static final int MOST_TOKENS = 100;
    private static final int LONGEST = 2000;
    private static final Set<String> OPERATORS = Set.of("AND", "OR", "NOT", "(", ")");
    private static final Pattern LABEL =
            Pattern.compile("\\bPICS(?: items?)?\\s?:|\\bPICS\\s(?=[A-Z(]\\w{0,3}[ .]?[\\d(])");
    private static final Pattern CITATION = Pattern.compile("\\[\\d+]");
    private static final Pattern SEPARATOR = Pattern.compile("(?i)\\b(?:AND|OR|NOT)\\b|[()]");
    private static final Pattern ITEM = Pattern.compile("(?:[A-Za-z]\\w*+(?:[. ]?\\d++)?|\\d++)(?:[./-]\\w++){0,8}");

    /** Empty unless all that follows the last "PICS:" is an expression of items. */
    static Optional<Criterion> parse(String text) {
        return LABEL.matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .filter(label -> text.length() - label.end() <= LONGEST)
                .map(label -> new Criterion(
                        text.substring(0, label.start()).strip().replaceFirst("[.:;,]$", ""),
                        tokens(text.substring(label.end()))))
                .filter(Criterion::isExpression);
    }

    private static List<String> tokens(String written) {
        String expression = CITATION.matcher(written)
                .replaceAll(" ")
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst("\\.$", "");
        List<String> tokens = new ArrayList<>();
        Matcher separator = SEPARATOR.matcher(expression);
        int done = 0;
        while (separator.find()) {
            tokens.add(expression.substring(done, separator.start()).strip());
            tokens.add(separator.group().toUpperCase(Locale.ROOT));
            done = separator.end();
        }
        tokens.add(expression.substring(done).strip());
        tokens.removeIf(String::isEmpty);
        return tokens;
    }

    private boolean isExpression() {
        boolean operandDue = true;
        int open = 0;
        for (String token : tokens) {
            boolean startsOperand = !Set.of("AND", "OR", ")").contains(token);
            open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (startsOperand != operandDue
                    || open < 0
                    || !OPERATORS.contains(token) && !ITEM.matcher(token).matches()) {
                return false;
            }
            operandDue = OPERATORS.contains(token) && !token.equals(")");
        }
        return !operandDue && open == 0 && tokens.size() <= MOST_TOKENS;
    }

    List<String> items() {
        return tokens.stream().filter(token -> !OPERATORS.contains(token)).toList();
    }

    /** As the language writes it. */
    String expression() {
        return tokens.stream()
                .map(token -> OPERATORS.contains(token) ? token : RungText.item(token))
                .collect(Collectors.joining(" "))
                .replace("( ", "(")
                .replace(" )", ")");
    }
}
