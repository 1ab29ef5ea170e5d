package org.rung.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.run.Pace;
import org.rung.ui.internal.wizards.NewProjectWizard;
import org.rung.ui.internal.wizards.Wizards;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Markers;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RunHistory;

/** Gives each test an empty workspace, and fails it if anything reaches the error log. */
public abstract class WorkbenchCase {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    void startAfresh() {
        Platform.addLogListener(log);
        Pace.setFullSpeed(true);
        Screen.act(() -> {
            Ui.window().getShell().setBounds(0, 0, 1400, 900);
            Ui.page().resetPerspective();
        });
    }

    @AfterEach
    void clearUp() throws CoreException {
        LiveRun.playing().ifPresent(LiveRun::stop);
        Screen.until("the run to end", () -> LiveRun.playing().isEmpty());
        Screen.act(() -> {
            Screen.visible(Shell.class)
                    .filter(shell -> shell != Ui.window().getShell())
                    .toList()
                    .forEach(Shell::close);
            Ui.page().closeAllEditors(false);
        });
        Resources.root().delete(true, true, null);
        for (ILaunchConfiguration configuration :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            configuration.delete();
        }
        Screen.until(
                "an empty workspace",
                () -> Inventory.current().listings().isEmpty()
                        && RunHistory.runs().isEmpty());
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    /** Makes the project Lab with the wizard, and gives its folder. */
    protected static Path newProject(String protocol) {
        Ui.later(() -> Wizards.open(new NewProjectWizard()));
        Screen.fill("Project:", "Lab");
        Screen.choose("Protocol:", protocol);
        Screen.finish();
        Screen.sees("BC_02");
        Screen.until("the suite in its editor", () -> Ui.page().getActiveEditor() != null);
        return Resources.resolve("Lab");
    }

    protected static ITextEditor editor() {
        return Screen.get(() -> Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class));
    }

    protected static String text() {
        return Screen.get(() -> Editors.documentOf(editor()).get());
    }

    protected static String selectedText() {
        return Screen.get(
                () -> ((ITextSelection) editor().getSelectionProvider().getSelection()).getText());
    }

    /** Changes the first occurrence in the active editor. */
    protected static void retype(String old, String text) {
        assertTrue(text().contains(old), old);
        Screen.act(() -> Editors.rewrite(
                Editors.documentOf(editor()), text().replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(text))));
    }

    protected static void save() {
        Screen.act(() -> Ui.page().saveAllEditors(false));
    }

    protected static List<IMarker> problemsOf(Path file) throws CoreException {
        return List.of(Resources.fileAt(file).orElseThrow().findMarkers(Markers.PROBLEM, false, IResource.DEPTH_ZERO));
    }

    protected static IMarker awaitProblem(Path file, String words) {
        return Screen.await(
                "the problem " + words,
                () -> problemsOf(file).stream()
                        .filter(marker ->
                                marker.getAttribute(IMarker.MESSAGE, "").contains(words))
                        .findFirst());
    }
}
