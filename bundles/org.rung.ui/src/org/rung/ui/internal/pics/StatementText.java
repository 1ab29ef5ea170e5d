package org.rung.ui.internal.pics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Answer;
import org.rung.model.Statement;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.ItemNames;

/** Changes one answer in the text of a statement, and leaves comments, layout and all else as they are. */
final class StatementText {
    private static final Pattern PLAIN_NAME =
            Pattern.compile("[A-Z]\\w*(\\.\\d+)*( \\d+(\\.\\d+)*)?(/\\d+(\\.\\d+)*)?");
    private static final Set<String> OPERATORS = Set.of("AND", "OR", "NOT");

    /** Each part as the language writes it, except that the remark is not quoted. An empty support is no answer. */
    record Entry(String support, String values, String remark) {
        static final Entry NONE = new Entry("", "", "");

        static Entry of(Answer answer) {
            return new Entry(
                    answer.getSupport(),
                    answer.getValues().stream()
                            .map(range -> NodeModelUtils.getTokenText(NodeModelUtils.getNode(range)))
                            .collect(Collectors.joining(", ")),
                    Objects.requireNonNullElse(answer.getComment(), ""));
        }

        Entry withSupport(String mark) {
            return new Entry(mark, values, remark);
        }

        String line(String item) {
            return (PLAIN_NAME.matcher(item).matches() && !OPERATORS.contains(item.split("\\W")[0])
                            ? item
                            : quoted(item))
                    + " = " + support + (values.isEmpty() ? "" : " values " + values)
                    + (remark.isEmpty() ? "" : " remark " + quoted(remark));
        }

        private static String quoted(String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
    }

    private final Path file;
    private final String text;
    private final List<Statement> statements;

    /** @throws InputException if the text has a syntax error or no statement */
    StatementText(Path file, String text) {
        this.file = file;
        this.text = text;
        List<Unit> units = new Sources(Map.of(file, text)).units(file);
        statements = Elements.ofType(units, Statement.class);
        if (statements.isEmpty() || !units.get(0).eResource().getErrors().isEmpty()) {
            throw new InputException("The text has a syntax error or no statement. Mend it on the Source page.");
        }
    }

    List<Statement> statements() {
        return statements;
    }

    private List<Statement> statementsFor(String proforma) {
        return statements.stream()
                .filter(each -> each.getProforma() == null || each.getProforma().equalsIgnoreCase(proforma))
                .toList();
    }

    private Optional<Answer> answer(String proforma, String item) {
        return statementsFor(proforma).stream()
                .flatMap(statement -> statement.getAnswers().stream())
                .filter(answer -> ItemNames.key(answer.getItem()).equals(ItemNames.key(item)))
                .findFirst();
    }

    Entry entry(String proforma, String item) {
        return answer(proforma, item).map(Entry::of).orElse(Entry.NONE);
    }

    /** @throws InputException if the entry cannot be written */
    String with(String proforma, String item, Entry entry) {
        if (entry.support().isEmpty() && !entry.equals(Entry.NONE)) {
            throw new InputException("Say first whether " + item + " is supported.");
        }
        String changed = answer(proforma, item)
                .map(answer -> replaced(NodeModelUtils.getNode(answer), item, entry))
                .orElseGet(() -> entry.equals(Entry.NONE) ? text : appended(proforma, entry.line(item)));
        if (!entry.values().isEmpty() && !holds(changed, proforma, item, entry)) {
            throw new InputException("Write values as in the language, such as 1..31, 40 or 15 s.");
        }
        return changed;
    }

    private boolean holds(String changed, String proforma, String item, Entry entry) {
        try {
            return new StatementText(file, changed)
                    .entry(proforma, item)
                    .values()
                    .replaceAll("\\s", "")
                    .equals(entry.values().replaceAll("\\s", ""));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private String replaced(INode node, String item, Entry entry) {
        String before = text.substring(0, node.getOffset());
        String after = text.substring(node.getEndOffset());
        if (!entry.equals(Entry.NONE)) {
            return before + entry.line(item) + after;
        }
        return after.matches("(?s)\\h*\\R.*") ? before.replaceFirst("\\R\\h*\\z", "") + after : before + after;
    }

    private String appended(String proforma, String line) {
        Statement statement = statementsFor(proforma).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("No statement here is for " + proforma + "."));
        int brace = NodeModelUtils.getNode(statement).getEndOffset() - 1;
        String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
        return text.substring(0, brace).stripTrailing() + lineBreak + "  " + line + lineBreak + text.substring(brace);
    }
}
