package org.rung.ui.internal.wizards;

import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.rung.ui.internal.Ui;

/** Opens Rung's wizards from its own views. */
public final class Wizards {
    private Wizards() {}

    public static void open(IWizard wizard) {
        new WizardDialog(Ui.window().getShell(), wizard).open();
    }
}
