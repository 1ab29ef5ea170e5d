package org.rung.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.app.Plan;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.model.Proforma;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Locations;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.run.RunSettings;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Resources;

/** An empty PICS statement beside a suite, chosen for its runs and opened as a form. */
public final class NewStatementWizard extends FormWizard {
    public static final String ID = "org.rung.ui.newStatement";

    private Choice<Listing> suite;
    private Text name;

    public NewStatementWizard() {
        super("New PICS Statement", "Makes a statement to fill in, and chooses it for the runs of the suite.");
    }

    @Override
    void fill(Composite form) {
        suite = DocumentWizard.suiteChoice(this, form);
        name = text(form, "&File name:", "supplier-pics.rung");
    }

    @Override
    Optional<String> objection() {
        if (suite.chosen().isEmpty()) {
            return Optional.of("The workspace has no suite.");
        }
        if (!name.getText().matches("[\\p{L}\\w][\\p{L}\\w .-]*\\.rung")) {
            return Optional.of("Give a plain file name that ends in .rung.");
        }
        return Optional.of("This file is there already.")
                .filter(taken -> Files.exists(suite.chosen().get().file().resolveSibling(name.getText())));
    }

    @Override
    Background.Work<Runnable> work() {
        Path suiteFile = suite.chosen().orElseThrow().file();
        Path file = suiteFile.resolveSibling(name.getText());
        return monitor -> {
            AtomicFiles.write(
                    file, emptyStatement(Proformas.of(Plan.load(suiteFile).purposes()), file));
            Resources.refresh(file);
            RunSettings.of(suiteFile)
                    .with(Inventory.Use.PICS, Resources.nameOf(file))
                    .save();
            return () -> Editors.open(SourceLocation.of(file));
        };
    }

    private static String emptyStatement(List<Proforma> proformas, Path file) {
        if (proformas.isEmpty()) {
            throw new InputException("This suite names no PICS proforma.");
        }
        Stream<String> imports = proformas.stream()
                .map(proforma -> file.getParent()
                        .relativize(Locations.of(proforma).file())
                        .toString()
                        .replace('\\', '/'))
                .distinct()
                .map(path -> "import \"" + path + "\"\n");
        Stream<String> statements = proformas.stream()
                .map(Proforma::getName)
                .map(each -> "\nstatement " + each + "Answers \"The supplier's answers\" for " + each + " {\n}\n");
        return Stream.concat(imports, statements).collect(Collectors.joining());
    }
}
