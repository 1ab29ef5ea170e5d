package org.rung.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.part.ViewPart;
import org.rung.app.Plan;
import org.rung.model.query.Locations;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.ladder.Recordings;
import org.rung.ui.internal.run.Launches;
import org.rung.ui.internal.run.RunSettings;
import org.rung.ui.internal.wizards.ImportWizard;
import org.rung.ui.internal.wizards.NewProjectWizard;
import org.rung.ui.internal.wizards.Projects;
import org.rung.ui.internal.wizards.ShippedSuitesWizard;
import org.rung.ui.internal.wizards.Wizards;

/** What a first start shows: one button to a running example, and the other ways to begin. */
public final class WelcomeView extends ViewPart {
    public static final String ID = "org.rung.ui.welcome";

    private Button example;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(32, 32).spacing(0, 14).applyTo(parent);
        Label heading = Ui.paragraph(parent, "The test purpose is the test");
        heading.setFont(JFaceResources.getHeaderFont());
        Ui.paragraph(
                parent,
                "In Rung one text gives the test document, the selection by a PICS, the run, the ladder and the report.");
        example = Ui.button(parent, "Run the example", WelcomeView::runExample);
        example.setImage(Icon.RUN.image());
        GridDataFactory.swtDefaults().hint(SWT.DEFAULT, 44).applyTo(example);
        Ui.paragraph(
                parent,
                "This copies the ten ISUP tests of the Swedish interconnect guide into a project, and plays them"
                        + " against a simulated exchange. It needs no equipment.");
        Ui.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        link(parent, "<a>Start a suite</a> of your own", () -> Wizards.open(new NewProjectWizard()));
        link(
                parent,
                "<a>Copy shipped suites</a> for MTP, ISUP, IUP, DSS1 and QSIG",
                () -> Wizards.open(new ShippedSuitesWizard()));
        link(parent, "<a>Import a TSS&&TP</a> document", () -> Wizards.open(new ImportWizard()));
        link(parent, "<a>Open a capture</a> as a ladder", Recordings::chooseCapture);
        link(
                parent,
                "<a>Choose a light or a dark theme</a>",
                () -> PreferencesUtil.createPreferenceDialogOn(
                                parent.getShell(), "org.eclipse.ui.preferencePages.Views", null, null)
                        .open());
    }

    private static void link(Composite parent, String text, Runnable work) {
        Link link = Ui.wide(new Link(parent, SWT.NONE));
        link.setText(text);
        link.addListener(SWT.Selection, event -> work.run());
    }

    private static void runExample() {
        Background.run(
                "Create the sample project",
                monitor -> Locations.of(
                        Plan.load(Projects.sample(monitor)).purposes().get(0).purpose()),
                first -> {
                    Editors.open(first);
                    Launches.start(RunSettings.of(first.file()));
                });
    }

    @Override
    public void setFocus() {
        example.setFocus();
    }
}
