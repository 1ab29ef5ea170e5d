package org.rung.ui.internal.ladder;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rung.core.Printable;
import org.rung.trace.Deviation;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;
import org.rung.ui.internal.Ui;

/** All about the selected row: its words, its message, and the user's explanation of a result that is no pass. */
final class DetailPane {
    private static final int LONGEST_HEADLINE = 300;

    private final Composite pane;
    private final Label headline;
    private final MessagePane message;
    private final Composite explaining;
    private final Label explained;
    private final Text explanation;
    private Consumer<String> keep = text -> {};

    DetailPane(Composite parent) {
        pane = Ui.stacked(new Composite(parent, SWT.NONE));
        headline = Ui.paragraph(Ui.strip(pane, 1), "");
        message = new MessagePane(pane);
        explaining = Ui.strip(pane, 2);
        explained = Ui.label(explaining, "");
        explanation = new Text(explaining, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 2 * explanation.getLineHeight())
                .applyTo(explanation);
        explanation.addModifyListener(event -> keep.accept(explanation.getText()));
        explanation.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Control control() {
        return pane;
    }

    void show(Recording recording, int index) {
        Ladder ladder = recording.ladder();
        Row row = ladder.rows().get(index);
        Optional<Deviation> deviation = ladder.deviationAt(index);
        Optional<Row.Content> content = (row instanceof Row.Arrow arrow && arrow.look() != Row.Look.MISSING
                        ? Optional.of(arrow)
                        : deviation.flatMap(any -> Still.culpritOf(ladder.rows(), index)))
                .flatMap(Row.Arrow::content);
        String words = Printable.of(deviation.map(Deviation::summary).orElse(row.text()));
        Ui.write(
                headline,
                (words.length() > LONGEST_HEADLINE ? words.substring(0, LONGEST_HEADLINE) + "\u2026" : words)
                        + row.source()
                                .or(() -> deviation.flatMap(Deviation::source))
                                .map(place -> "  (" + place.file().getFileName() + ":" + place.line() + ")")
                                .orElse(""));
        message.show(content, deviation.map(Deviation::differences).orElse(List.of()));
        offerExplanation(recording, index);
    }

    /** Also for when the purpose of the selected row finishes. */
    void offerExplanation(Recording recording, int index) {
        Optional<String> failed = recording
                .outcomeAt(index)
                .filter(outcome -> outcome.verdict().wasRun() && outcome.verdict() != Verdict.PASS)
                .map(Outcome::identifier);
        Ui.present(explaining, failed.isPresent());
        keep = text -> {};
        failed.ifPresent(identifier -> {
            Ui.write(explained, "Explanation of " + identifier + "\nfor the report:");
            String known = recording.explanations().getOrDefault(identifier, "");
            if (!explanation.getText().equals(known)) {
                explanation.setText(known);
            }
            keep = text -> {
                recording.explanations().put(identifier, text);
                Explanations.store(recording.origin(), identifier, text);
            };
        });
    }
}
