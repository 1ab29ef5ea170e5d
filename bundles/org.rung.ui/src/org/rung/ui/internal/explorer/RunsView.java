package org.rung.ui.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.rung.app.Tally;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Trees;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.ladder.Recordings;
import org.rung.ui.internal.wizards.ReportWizard;
import org.rung.ui.internal.wizards.Wizards;
import org.rung.ui.internal.workspace.PastRun;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RunHistory;

/** Past runs and their outcomes. Double-clicking one opens its ladder. */
public final class RunsView extends ViewPart {
    public static final String ID = "org.rung.ui.runs";

    /** A run, or one of its outcomes. */
    private record Entry(PastRun run, Optional<Outcome> outcome) {
        String identifier() {
            return outcome.map(Outcome::identifier).orElse("");
        }

        List<Entry> children() {
            return outcome.isPresent()
                    ? List.of()
                    : run.outcomes().stream()
                            .map(each -> new Entry(run, Optional.of(each)))
                            .toList();
        }
    }

    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        Trees.identify(tree, Entry.class, entry -> entry.run().folder() + "/" + entry.identifier());
        Trees.fill(tree, Entry.class, Entry::children);
        tree.setLabelProvider(Cell.provider(
                Entry.class,
                entry -> entry.outcome()
                        .map(outcome -> look(entry.run(), outcome))
                        .orElseGet(() -> look(entry.run()))));
        ColumnViewerToolTipSupport.enableFor(tree);
        tree.addDoubleClickListener(event -> selected().ifPresent(RunsView::open));
        Ui.contextMenu(tree.getTree(), this::fillMenu);
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Icon.EXPORT.action("Export a Report\u2026", () -> Wizards.open(new ReportWizard())));
        RunHistory.CHANGED.listen(parent, this::refresh);
        refresh();
    }

    private void refresh() {
        Trees.replace(
                tree,
                RunHistory.runs().stream()
                        .map(run -> new Entry(run, Optional.empty()))
                        .toList());
    }

    private Optional<Entry> selected() {
        return Trees.selected(tree, Entry.class).stream().findFirst();
    }

    public Optional<PastRun> selectedRun() {
        return selected().map(Entry::run);
    }

    private static Cell look(PastRun run) {
        List<Verdict> verdicts =
                new ArrayList<>(run.outcomes().stream().map(Outcome::verdict).toList());
        if (!run.complete()) {
            verdicts.add(Verdict.NOT_RUN);
        }
        String tally = new Tally(run.outcomes()) + (run.complete() ? "" : ", not finished");
        return new Cell(
                new StyledString(run.description().name())
                        .append("  " + run.when())
                        .append("  " + tally, StyledString.QUALIFIER_STYLER),
                Optional.of(Icon.ofAll(verdicts).orElse(Icon.LADDER)),
                tally + "\n" + run.subject() + "\n" + Resources.nameOf(run.folder()));
    }

    private static Cell look(PastRun run, Outcome outcome) {
        return new Cell(
                new StyledString(outcome.identifier())
                        .append("  " + outcome.verdict(), StyledString.QUALIFIER_STYLER)
                        .append(run.lacksExplanation(outcome) ? "  unexplained" : "", StyledString.DECORATIONS_STYLER),
                Optional.of(Icon.of(outcome.verdict())),
                (outcome.title() + "\n" + outcome.reason()).strip());
    }

    private static void open(Entry entry) {
        Recordings.openRun(entry.run().folder(), entry.identifier());
    }

    private void fillMenu(IMenuManager menu) {
        selected().ifPresent(entry -> {
            menu.add(Icon.LADDER.action("Show Ladder", () -> open(entry)));
            menu.add(Icon.EXPORT.action("Export a Report\u2026", () -> Wizards.open(new ReportWizard())));
            menu.add(Icon.GROUP.action("Show Its Files", () -> {
                if (Ui.reveal(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget files) {
                    files.selectReveal(new StructuredSelection(Resources.root()
                            .getContainerForLocation(IPath.fromPath(entry.run().folder()))));
                }
            }));
            menu.add(new Separator());
        });
        menu.add(Icon.LADDER.action("Open Run\u2026", Recordings::chooseRun));
        menu.add(Icon.CAPTURE.action("Open Capture\u2026", Recordings::chooseCapture));
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }
}
