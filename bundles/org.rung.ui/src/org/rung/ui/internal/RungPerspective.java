package org.rung.ui.internal;

import java.util.List;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.rung.ui.internal.editor.PreviewView;
import org.rung.ui.internal.explorer.ExplorerView;
import org.rung.ui.internal.explorer.RunsView;
import org.rung.ui.internal.ladder.LadderView;
import org.rung.ui.internal.run.LinksView;
import org.rung.ui.internal.wizards.NewProjectWizard;
import org.rung.ui.internal.wizards.NewStatementWizard;
import org.rung.ui.internal.wizards.ShippedSuitesWizard;

/** Suites on the left, the text in the middle, what it does on the right. */
public final class RungPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        folder(layout, "suites", IPageLayout.LEFT, 0.21f, editors, ExplorerView.ID, IPageLayout.ID_PROJECT_EXPLORER);
        folder(layout, "runs", IPageLayout.BOTTOM, 0.74f, "suites", RunsView.ID, IPageLayout.ID_OUTLINE);
        folder(layout, "ladders", IPageLayout.RIGHT, 0.52f, editors, WelcomeView.ID, LadderView.ID, PreviewView.ID);
        IFolderLayout findings = folder(
                layout, "findings", IPageLayout.BOTTOM, 0.76f, editors, IPageLayout.ID_PROBLEM_VIEW, LinksView.ID);
        findings.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
        findings.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        findings.addPlaceholder("org.eclipse.pde.runtime.LogView");
        List.of(
                        NewProjectWizard.ID,
                        ShippedSuitesWizard.ID,
                        NewStatementWizard.ID,
                        "org.eclipse.ui.wizards.new.file",
                        "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }

    private static IFolderLayout folder(
            IPageLayout layout, String name, int side, float ratio, String beside, String... views) {
        IFolderLayout folder = layout.createFolder(name, side, ratio, beside);
        for (String view : views) {
            folder.addView(view);
            layout.addShowViewShortcut(view);
        }
        return folder;
    }
}
