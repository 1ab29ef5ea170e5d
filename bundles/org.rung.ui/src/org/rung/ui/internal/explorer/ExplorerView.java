package org.rung.ui.internal.explorer;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Trees;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.ladder.Recordings;
import org.rung.ui.internal.run.Launches;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.wizards.DocumentWizard;
import org.rung.ui.internal.wizards.NewProjectWizard;
import org.rung.ui.internal.wizards.NewStatementWizard;
import org.rung.ui.internal.wizards.ShippedSuitesWizard;
import org.rung.ui.internal.wizards.Wizards;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Node;
import org.rung.ui.internal.workspace.RunHistory;

/** The suites and campaigns of the workspace: their structure, what the PICS selects and why, and the latest verdicts. */
public final class ExplorerView extends ViewPart {
    public static final String ID = "org.rung.ui.suites";

    private TreeViewer tree;
    private Text filter;
    private SettingsForm settings;
    private NodeLooks looks = new NodeLooks(Inventory.current());
    private final Set<String> introduced = new HashSet<>();
    private Optional<String> underWay = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Composite top = Ui.strip(Ui.stacked(parent), 2);
        filter = Ui.wide(new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(Icon.RUN_FAILED.action("Run the Failed Purposes", this::runFailed));
        tools.createControl(top);
        parent.addListener(SWT.Dispose, event -> tools.dispose());
        filter.setMessage("Name, title or verdict");
        tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        Ui.filling(tree.getTree());
        Trees.identify(tree, Node.class, Node::key);
        Trees.fill(
                tree,
                Node.class,
                node -> node.children().stream().filter(this::fits).toList());
        tree.setLabelProvider(Cell.provider(Node.class, node -> looks.of(node)));
        ColumnViewerToolTipSupport.enableFor(tree);
        settings = new SettingsForm(parent);
        filter.addModifyListener(event -> {
            refresh();
            if (!filter.getText().isBlank()) {
                tree.expandAll(true);
            }
        });
        tree.addSelectionChangedListener(event -> settings.show(listing()));
        tree.addDoubleClickListener(
                event -> selected().stream().findFirst().ifPresent(node -> Editors.open(node.location())));
        Ui.contextMenu(tree.getTree(), this::fillMenu);
        Inventory.CHANGED.listen(parent, this::refresh);
        RunHistory.CHANGED.listen(parent, this::refresh);
        LiveRun.CHANGED.listen(parent, this::followRun);
        Inventory.follow();
        refresh();
    }

    private boolean fits(Node node) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        return wanted.isEmpty()
                || node.purposes()
                        .anyMatch(purpose ->
                                looks.words(purpose).toLowerCase(Locale.ROOT).contains(wanted));
    }

    private void followRun() {
        Optional<String> now = LiveRun.latest().flatMap(run -> run.recording().underWay());
        if (!now.equals(underWay)) {
            underWay = now;
            refresh();
        }
    }

    private void refresh() {
        looks = new NodeLooks(Inventory.current());
        List<Node> roots = Inventory.current().listings().stream()
                .map(Listing::root)
                .filter(this::fits)
                .toList();
        Trees.replace(tree, roots);
        introduced.retainAll(roots.stream().map(Node::key).toList());
        if (roots.size() == 1
                && !roots.get(0).children().isEmpty()
                && introduced.add(roots.get(0).key())) {
            tree.expandAll(true);
        }
        settings.show(listing());
    }

    private List<Node> selected() {
        return Trees.selected(tree, Node.class);
    }

    /** The suite of the selection, or the only one there is. */
    private Optional<Listing> listing() {
        List<Listing> all = Inventory.current().listings();
        return selected().stream()
                .findFirst()
                .flatMap(node -> Inventory.current().listing(node.suite()))
                .or(() -> all.stream().filter(only -> all.size() == 1).findFirst());
    }

    public Optional<Path> suite() {
        return listing().map(Listing::file);
    }

    /** Runs the purposes in and under the selection that the filter shows. False if nothing is selected. */
    public boolean runSelection() {
        List<Node> nodes = selected();
        if (nodes.isEmpty()) {
            return false;
        }
        Path suite = nodes.get(0).suite();
        if (nodes.stream().anyMatch(node -> !node.suite().equals(suite))) {
            Ui.complain(
                    "Run",
                    "A run is of one suite or campaign. To run purposes of several suites, list them in a campaign.");
        } else if (nodes.stream().anyMatch(Node::isRoot) && filter.getText().isBlank()) {
            Launches.startAll(suite);
        } else {
            Launches.start(
                    suite,
                    nodes.stream()
                            .flatMap(Node::purposes)
                            .filter(this::fits)
                            .map(Node::name)
                            .distinct()
                            .toList());
        }
        return true;
    }

    private void runFailed() {
        listing().ifPresentOrElse(Launches::startFailed, () -> Ui.complain("Run", "Select a suite first."));
    }

    private void fillMenu(IMenuManager menu) {
        selected().stream().findFirst().ifPresent(node -> {
            menu.add(Icon.RUN.action("Run", this::runSelection));
            menu.add(Icon.RUN_FAILED.action("Run the Failed Purposes", this::runFailed));
            menu.add(Icon.SETTINGS.action(
                    "Run Configuration\u2026", () -> Launches.configure(Optional.of(node.suite()))));
            menu.add(new Separator());
            menu.add(Icon.PURPOSE.action("Open Source", () -> Editors.open(node.location())));
            looks.resultOf(node)
                    .ifPresent(result -> menu.add(Icon.LADDER.action(
                            "Show the Latest Ladder",
                            () -> Recordings.openRun(result.run().folder(), node.name()))));
            menu.add(new Separator());
            menu.add(Icon.PICS.action("New PICS Statement\u2026", () -> Wizards.open(new NewStatementWizard())));
            menu.add(Icon.EXPORT.action("Export a Document\u2026", () -> Wizards.open(new DocumentWizard())));
        });
        menu.add(Icon.SUITE.action("New Project\u2026", () -> Wizards.open(new NewProjectWizard())));
        menu.add(Icon.CAMPAIGN.action("Copy Shipped Suites\u2026", () -> Wizards.open(new ShippedSuitesWizard())));
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }
}
