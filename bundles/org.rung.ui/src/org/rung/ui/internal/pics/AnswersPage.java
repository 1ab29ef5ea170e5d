package org.rung.ui.internal.pics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.KeyListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.model.pics.Support;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Colours;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Trees;
import org.rung.ui.internal.Ui;

/** The table of answers. It holds no state of its own: each answer is an edit of the statement's text. */
final class AnswersPage {
    private final Composite page;
    private final Label title;
    private final Label selection;
    private final Label findings;
    private final TableViewer table;
    private final BiConsumer<List<Sheet.Line>, UnaryOperator<StatementText.Entry>> change;

    AnswersPage(Composite parent, BiConsumer<List<Sheet.Line>, UnaryOperator<StatementText.Entry>> change) {
        this.change = change;
        page = Ui.stacked(new Composite(parent, SWT.NONE));
        Composite head = Ui.strip(page, 1);
        title = Ui.paragraph(head, "");
        selection = Ui.paragraph(head, "");
        selection.setFont(JFaceResources.getBannerFont());
        Composite buttons = Ui.strip(page, 5);
        Ui.button(buttons, "Yes", () -> answer(Support.YES));
        Ui.button(buttons, "No", () -> answer(Support.NO));
        Ui.button(buttons, "N/A", () -> answer(Support.NOT_APPLICABLE));
        Ui.button(buttons, "Clear", this::clear);
        Ui.paragraph(buttons, "Keys: Y, N, -, Delete");
        table = Cell.table(page, SWT.MULTI);
        Trees.identify(table, Sheet.Line.class, Sheet.Line::key);
        addColumns();
        table.getTable().addKeyListener(KeyListener.keyPressedAdapter(this::typed));
        table.addSelectionChangedListener(event -> showFindings());
        findings = Ui.paragraph(Ui.strip(page, 1), "");
    }

    Control control() {
        return page;
    }

    void focus() {
        table.getTable().setFocus();
    }

    private void addColumns() {
        Cell.column(
                table,
                "Item",
                3,
                Sheet.Line.class,
                line -> new Cell(
                        new StyledString(line.item()),
                        line.problems().stream()
                                .map(problem -> problem.isError() ? Icon.FAIL : Icon.INCONCLUSIVE)
                                .min(Comparator.naturalOrder()),
                        problemsOf(line)));
        Cell.column(
                table,
                "Question",
                10,
                Sheet.Line.class,
                line -> new Cell(
                        new StyledString(
                                line.question(),
                                line.isHeading()
                                        ? Colours.ink(Colours.palette(page).accent())
                                        : null),
                        Optional.empty(),
                        line.question()));
        Cell.column(
                table,
                "Status",
                3,
                Sheet.Line.class,
                line -> new Cell(new StyledString(line.status()), Optional.empty(), line.status()));
        Cell.column(
                table,
                "Support",
                3,
                Sheet.Line.class,
                line -> Cell.of(line.entry().support()));
        editable(
                Cell.column(
                        table,
                        "Values",
                        3,
                        Sheet.Line.class,
                        line -> new Cell(
                                line.entry().values().isEmpty()
                                        ? new StyledString(line.allowed(), StyledString.QUALIFIER_STYLER)
                                        : new StyledString(line.entry().values()),
                                Optional.empty(),
                                line.allowed())),
                StatementText.Entry::values,
                (entry, text) -> new StatementText.Entry(entry.support(), text, entry.remark()));
        editable(
                Cell.column(
                        table,
                        "Remark",
                        4,
                        Sheet.Line.class,
                        line -> Cell.of(line.entry().remark())),
                StatementText.Entry::remark,
                (entry, text) -> new StatementText.Entry(entry.support(), entry.values(), text));
        table.addDoubleClickListener(event -> change.accept(
                selected(),
                entry -> entry.withSupport(
                        (Support.parse(entry.support()).equals(Optional.of(Support.YES)) ? Support.NO : Support.YES)
                                .mark())));
    }

    private void editable(
            TableViewerColumn column,
            Function<StatementText.Entry, String> part,
            BiFunction<StatementText.Entry, String, StatementText.Entry> with) {
        CellEditor editor = new TextCellEditor(table.getTable());
        column.setEditingSupport(new EditingSupport(table) {
            @Override
            protected CellEditor getCellEditor(Object line) {
                return editor;
            }

            @Override
            protected boolean canEdit(Object line) {
                return !((Sheet.Line) line).isHeading();
            }

            @Override
            protected Object getValue(Object line) {
                return part.apply(((Sheet.Line) line).entry());
            }

            @Override
            protected void setValue(Object line, Object text) {
                if (!text.equals(getValue(line))) {
                    change.accept(
                            List.of((Sheet.Line) line),
                            entry -> with.apply(entry, text.toString().strip()));
                }
            }
        });
    }

    private List<Sheet.Line> selected() {
        return Trees.selected(table, Sheet.Line.class).stream()
                .filter(line -> !line.isHeading())
                .toList();
    }

    private void answer(Support support) {
        change.accept(selected(), entry -> entry.withSupport(support.mark()));
        focus();
    }

    private void clear() {
        change.accept(selected(), entry -> StatementText.Entry.NONE);
        focus();
    }

    private void typed(KeyEvent event) {
        Optional<Support> support = Support.parse(String.valueOf(event.character));
        event.doit = support.isEmpty();
        support.ifPresent(this::answer);
        if (event.character == SWT.DEL) {
            clear();
        }
    }

    void show(Sheet sheet) {
        page.setData(sheet);
        Ui.write(title, sheet.title());
        Ui.write(
                selection,
                String.join("\n", sheet.selections())
                        + (sheet.lines().isEmpty()
                                ? ""
                                : (sheet.selections().isEmpty() ? "" : ". ")
                                        + (sheet.problems() == 0
                                                ? "The review finds nothing."
                                                : "The review finds " + Names.count(sheet.problems(), "problem")
                                                        + ".")));
        int top = table.getTable().getTopIndex();
        table.setInput(sheet.lines());
        table.getTable().setTopIndex(top);
        showFindings();
    }

    /** Those of the selected rows, or else the first of all. */
    private void showFindings() {
        if (page.getData() instanceof Sheet sheet) {
            Stream<String> ofRows = Stream.concat(selected().stream(), sheet.lines().stream())
                    .flatMap(line -> line.problems().stream())
                    .map(Diagnostic::message);
            Ui.write(
                    findings,
                    Stream.concat(
                                    ofRows.distinct().limit(2),
                                    sheet.findings().stream().limit(2))
                            .collect(Collectors.joining("\n")));
            findings.setForeground(Colours.of(Colours.palette(page).fail().ink()));
        }
    }

    private static String problemsOf(Sheet.Line line) {
        return line.problems().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
    }
}
