package org.rung.ui.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.rung.ui.internal.ladder.Explanations;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.workspace.Buffers;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.Validation;

/** Begins to follow the workspace as soon as the workbench is up. */
public final class Startup implements IStartup, IWorkbenchListener {
    @Override
    public void earlyStartup() {
        Buffers.follow();
        Validation.everything();
        Inventory.follow();
        PlatformUI.getWorkbench().addWorkbenchListener(this);
        Ui.later(() -> {
            // The product has no help system for the button to open.
            TrayDialog.setDialogHelpAvailable(false);
            if (Resources.root().getProjects().length == 0) {
                Ui.window().getShell().setMaximized(true);
            }
        });
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return forced
                || LiveRun.playing().isEmpty()
                || MessageDialog.openQuestion(Ui.window().getShell(), "Exit", "A run is under way. Stop it and exit?");
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        Explanations.flush();
    }
}
