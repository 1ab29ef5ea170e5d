package org.rung.ui.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ide.IDE;
import org.rung.app.ExportOptions;
import org.rung.app.Exports;
import org.rung.app.Plan;
import org.rung.core.InputException;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.run.RunCommands;
import org.rung.ui.internal.run.RunSettings;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Resources;

/** Exports the TSS&amp;TP, the PICS or the PIXIT of a suite or campaign. */
public final class DocumentWizard extends FormWizard {
    private Choice<Listing> suite;
    private Choice<ExportOptions.Kind> kind;
    private Button ladders;
    private Button answered;
    private Destination destination;

    public DocumentWizard() {
        super("Export a Document", "Writes a document of a suite or campaign.");
    }

    static Choice<Listing> suiteChoice(FormWizard wizard, Composite form) {
        Choice<Listing> choice = wizard.choice(
                form,
                "&Suite:",
                Inventory.current().listings(),
                listing -> listing.root().name() + "  (" + Resources.nameOf(listing.file()) + ")");
        RunCommands.suiteInView().flatMap(Inventory.current()::listing).ifPresent(choice::choose);
        return choice;
    }

    @Override
    void fill(Composite form) {
        suite = suiteChoice(this, form);
        kind = choice(form, "&Document:", List.of(ExportOptions.Kind.values()), each -> switch (each) {
            case TSSTP -> "Test suite structure and test purposes (TSS&TP)";
            case PICS -> "PICS proforma";
            case PIXIT -> "PIXIT proforma";
        });
        ladders = tick(form, "A &ladder for each purpose");
        answered = tick(form, "");
        destination = new Destination(this, form, true);
        suite.onChange(this::adapt);
        kind.onChange(this::adapt);
        adapt();
    }

    private Inventory.Use answersUsed() {
        return kind.chosen().orElseThrow() == ExportOptions.Kind.PIXIT ? Inventory.Use.PIXIT : Inventory.Use.PICS;
    }

    private void adapt() {
        boolean purposes = kind.chosen().orElseThrow() == ExportOptions.Kind.TSSTP;
        String answers = suite.chosen()
                .map(listing -> RunSettings.of(listing.file()).file(answersUsed()))
                .orElse("");
        ladders.setEnabled(purposes);
        answered.setEnabled(!answers.isEmpty());
        String source =
                answers.isEmpty() ? "the suite's " + answersUsed() : Ui.literal(answers.replaceFirst(".*[/\\\\]", ""));
        answered.setText(purposes ? "Only the purposes that " + source + " selects" : "Filled in from " + source);
        suite.chosen()
                .ifPresent(listing -> destination.propose(
                        listing.project(),
                        listing.root().name() + "-"
                                + kind.chosen().orElseThrow().name().toLowerCase(Locale.ROOT)));
    }

    @Override
    Optional<String> objection() {
        return suite.chosen().isEmpty() ? Optional.of("The workspace has no suite.") : destination.objection();
    }

    @Override
    Background.Work<Runnable> work() {
        if (!IDE.saveAllEditors(new IResource[] {Resources.root()}, true)) {
            throw new InputException("A document is made from the saved files.");
        }
        Path file = suite.chosen().orElseThrow().file();
        ExportOptions.Kind chosen = kind.chosen().orElseThrow();
        boolean withLadders = ladders.isEnabled() && ladders.getSelection();
        Optional<Path> answers = RunSettings.of(file).path(answersUsed()).filter(any -> answered.getSelection());
        boolean pixit = answersUsed() == Inventory.Use.PIXIT;
        return destination.work((target, template) -> Exports.write(
                Plan.load(file),
                new ExportOptions(
                        chosen,
                        target,
                        answers.filter(any -> !pixit),
                        answers.filter(any -> pixit),
                        template,
                        withLadders)));
    }
}
