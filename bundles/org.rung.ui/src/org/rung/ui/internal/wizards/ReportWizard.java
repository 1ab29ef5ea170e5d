package org.rung.ui.internal.wizards;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rung.app.Reports;
import org.rung.app.Tally;
import org.rung.core.Names;
import org.rung.report.ReportDetail;
import org.rung.report.StoredRun;
import org.rung.trace.Outcome;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.explorer.RunsView;
import org.rung.ui.internal.ladder.Explanations;
import org.rung.ui.internal.workspace.PastRun;
import org.rung.ui.internal.workspace.RunHistory;

/** Exports the test report or the trace pack of a run. What the laboratory enters is stored with the run. */
public final class ReportWizard extends FormWizard {
    private final Map<ReportDetail, Text> details = new EnumMap<>(ReportDetail.class);
    private Choice<PastRun> run;
    private Choice<Reports.Kind> kind;
    private Destination destination;
    private Label unexplained;

    public ReportWizard() {
        super("Export a Report", "Writes a report of a run.");
    }

    @Override
    void fill(Composite form) {
        run = choice(
                form,
                "&Run:",
                RunHistory.runs(),
                each -> each.description().name() + ", " + each.when() + ": " + new Tally(each.outcomes()));
        Optional.ofNullable((RunsView) Ui.page().findView(RunsView.ID))
                .flatMap(RunsView::selectedRun)
                .ifPresent(run::choose);
        Ui.label(form, "");
        unexplained = twoColumns(new Label(form, SWT.NONE));
        kind = choice(form, "Re&port:", List.of(Reports.Kind.values()), each -> switch (each) {
            case PCTR -> "Protocol conformance test report (PCTR)";
            case TRACES -> "Trace pack";
        });
        destination = new Destination(this, form, false);
        Group particulars = new Group(form, SWT.NONE);
        particulars.setText("Particulars of the laboratory and the implementation");
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(particulars);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(particulars);
        for (ReportDetail detail : ReportDetail.values()) {
            Ui.label(particulars, detail.label() + ":");
            details.put(detail, new Text(particulars, SWT.BORDER));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(150, SWT.DEFAULT)
                    .applyTo(details.get(detail));
        }
        run.onChange(this::showRun);
        kind.onChange(this::propose);
        showRun();
    }

    private void showRun() {
        run.chosen().ifPresent(chosen -> {
            details.forEach((detail, text) -> text.setText(chosen.details().getOrDefault(detail, "")));
            List<String> missing = chosen.outcomes().stream()
                    .filter(chosen::lacksExplanation)
                    .map(Outcome::identifier)
                    .toList();
            unexplained.setText(
                    missing.isEmpty()
                            ? "No explanation is missing."
                            : "Not explained yet: " + Names.list(missing, "and"));
        });
        propose();
    }

    private void propose() {
        run.chosen()
                .ifPresent(chosen -> destination.propose(
                        chosen.project(),
                        chosen.folder().getFileName() + "-"
                                + kind.chosen().orElseThrow().name().toLowerCase(Locale.ROOT)));
    }

    @Override
    Optional<String> objection() {
        return run.chosen().isEmpty() ? Optional.of("The workspace has no run.") : destination.objection();
    }

    @Override
    Background.Work<Runnable> work() {
        PastRun chosen = run.chosen().orElseThrow();
        Reports.Kind report = kind.chosen().orElseThrow();
        Map<ReportDetail, String> entered = new EnumMap<>(ReportDetail.class);
        details.forEach((detail, text) -> entered.put(detail, text.getText()));
        entered.entrySet()
                .removeIf(entry -> entry.getValue().equals(chosen.details().getOrDefault(entry.getKey(), "")));
        return destination.work((target, template) -> {
            Explanations.flush();
            StoredRun stored = StoredRun.open(chosen.folder());
            entered.forEach(stored::detail);
            RunHistory.read();
            Reports.write(stored, report, target, template);
        });
    }
}
