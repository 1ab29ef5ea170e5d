package org.rung.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.rung.core.InputException;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.PathField;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.Resources;

/** The format, file and template of an export. */
final class Destination {
    private static final List<String> ENDINGS = List.of("docx", "pdf", "html", "xlsx");

    private final FormWizard.Choice<String> format;
    private final PathField file;
    private final PathField template;
    private final Button open;

    Destination(FormWizard wizard, Composite form, boolean spreadsheet) {
        format = wizard.choice(form, "F&ormat:", ENDINGS.subList(0, spreadsheet ? 4 : 3), ending -> switch (ending) {
            case "docx" -> "Word";
            case "xlsx" -> "Excel (PICS only)";
            default -> ending.toUpperCase(Locale.ROOT);
        });
        file = new PathField(form, "F&ile:", "", SWT.SAVE, wizard::changed);
        template =
                new PathField(form, "&Template:", "none; or a .docx whose styles to take", SWT.OPEN, wizard::changed);
        open = FormWizard.tick(form, "Op&en it afterwards");
        format.onChange(() -> name(file.get().replaceFirst("\\.\\w+$", "")));
    }

    /** Proposes a file in the project's folder {@code documents}. */
    void propose(IProject project, String stem) {
        name(project.getName() + "/documents/" + stem);
    }

    private void name(String stem) {
        file.set(stem + "." + format.chosen().orElseThrow());
    }

    Optional<String> objection() {
        return Optional.of("Name the file.").filter(missing -> file.get().isEmpty());
    }

    /** {@code writer} is given the file and the template. Asks before it replaces a file. */
    Background.Work<Runnable> work(BiConsumer<Path, Optional<Path>> writer) {
        Path target = Resources.resolve(file.get());
        Optional<Path> styles =
                Optional.of(template.get()).filter(each -> !each.isEmpty()).map(Resources::resolve);
        boolean opening = open.getSelection();
        if (Files.exists(target)
                && !MessageDialog.openQuestion(
                        open.getShell(),
                        "Export",
                        Ui.literal(target.getFileName() + " is there already. Replace it?"))) {
            throw new InputException("Choose another file.");
        }
        return monitor -> {
            writer.accept(target, styles);
            Resources.refresh(target);
            return () -> {
                if (opening && !Program.launch(target.toString())) {
                    Ui.complain("Export", "Wrote " + target + ", but no program here opens it.");
                }
                if (Ui.page().getActivePart() != null
                        && Ui.page().getActivePart().getSite() instanceof IViewSite view) {
                    view.getActionBars().getStatusLineManager().setMessage("Wrote " + target);
                } else if (Ui.page().getActiveEditor() != null) {
                    Ui.page()
                            .getActiveEditor()
                            .getEditorSite()
                            .getActionBars()
                            .getStatusLineManager()
                            .setMessage("Wrote " + target);
                }
            };
        };
    }
}
