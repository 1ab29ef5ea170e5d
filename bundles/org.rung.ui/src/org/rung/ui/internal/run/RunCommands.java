package org.rung.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Caret;
import org.rung.ui.internal.explorer.ExplorerView;
import org.rung.ui.internal.ladder.Recordings;
import org.rung.ui.internal.wizards.DocumentWizard;
import org.rung.ui.internal.wizards.ReportWizard;
import org.rung.ui.internal.wizards.Wizards;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Resources;

/** The commands of the Test menu. */
public final class RunCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        switch (event.getCommand().getId().substring(Ui.BUNDLE.length() + 1)) {
            case "runSelection" -> runSelection();
            case "runSuite" -> withSuite(Launches::startAll);
            case "runFailed" ->
                withSuite(suite -> Inventory.current().listing(suite).ifPresent(Launches::startFailed));
            case "runAgain" ->
                LiveRun.latest().map(LiveRun::settings).ifPresentOrElse(Launches::start, RunCommands::runSelection);
            case "configure" -> Launches.configure(suiteInView());
            case "openCapture" -> Recordings.chooseCapture();
            case "openRun" -> Recordings.chooseRun();
            case "exportDocument" -> Wizards.open(new DocumentWizard());
            case "exportReport" -> Wizards.open(new ReportWizard());
            default ->
                throw new ExecutionException(
                        "unknown command " + event.getCommand().getId());
        }
        return null;
    }

    private static void runSelection() {
        IWorkbenchPart part = Ui.page().getActivePart();
        if (part instanceof ExplorerView explorer && explorer.runSelection()) {
            return;
        }
        Optional<Caret> caret = Caret.in(part);
        withSuite(suite -> Background.run(
                "Find the purpose at the caret",
                monitor -> caret.map(Caret::purposes).orElse(List.of()),
                purposes -> {
                    if (purposes.isEmpty()) {
                        Launches.startAll(suite);
                    } else {
                        Launches.start(suite, purposes);
                    }
                }));
    }

    private static void withSuite(Consumer<Path> work) {
        suiteInView().ifPresentOrElse(work, () -> Ui.complain("Run", "Open or select a suite first."));
    }

    /** The suite or campaign that the user is looking at. */
    public static Optional<Path> suiteInView() {
        IWorkbenchPage page = Ui.page();
        Optional<Path> explored = Optional.ofNullable((ExplorerView) page.findView(ExplorerView.ID))
                .flatMap(ExplorerView::suite);
        if (page.getActivePart() instanceof ExplorerView && explored.isPresent()) {
            return explored;
        }
        Object selected =
                page.getSelection() instanceof IStructuredSelection selection ? selection.getFirstElement() : null;
        return Stream.of(
                        selected,
                        page.getActiveEditor() == null
                                ? null
                                : page.getActiveEditor().getEditorInput())
                .map(each -> Adapters.adapt(each, IFile.class))
                .filter(file -> file != null && file.getLocation() != null)
                .flatMap(file -> Inventory.current().reaching(Resources.pathOf(file)).stream())
                .map(Listing::file)
                .findFirst()
                .or(() -> explored);
    }
}
