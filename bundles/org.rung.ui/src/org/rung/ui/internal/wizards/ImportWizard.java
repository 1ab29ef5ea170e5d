package org.rung.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.protocol.Protocols;
import org.rung.report.Importer;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.PathField;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.workspace.Resources;

/** Turns an existing TSS&amp;TP into a project. */
public final class ImportWizard extends FormWizard {
    private PathField document;
    private Text name;
    private Choice<Optional<String>> protocol;

    public ImportWizard() {
        super("Import a TSS&TP", "Turns a .docx, text or Markdown document into a suite whose purposes are prose.");
    }

    @Override
    void fill(Composite form) {
        document = new PathField(form, "&Document:", "", SWT.OPEN, this::changed);
        name = text(form, "New &project:", Projects.freeName("Imported"));
        protocol = choice(
                form,
                "P&rotocol:",
                Stream.concat(
                                Stream.of(Optional.<String>empty()),
                                Protocols.names().stream().map(Optional::of))
                        .toList(),
                each -> each.orElse("the one that the document names"));
    }

    @Override
    Optional<String> objection() {
        return document.get().isEmpty()
                ? Optional.of("Name the document.")
                : Projects.objectionTo(name.getText().strip());
    }

    @Override
    Background.Work<Runnable> work() {
        Path file = Resources.resolve(document.get());
        String project = name.getText().strip();
        Optional<String> chosen = protocol.chosen().orElseThrow();
        return monitor -> {
            AtomicReference<Importer.Result> result = new AtomicReference<>();
            Projects.create(project, folder -> result.set(Importer.convert(file, folder, chosen, false)), monitor);
            return () -> report(result.get());
        };
    }

    private static void report(Importer.Result result) {
        Editors.open(SourceLocation.of(result.suite()));
        String warnings = result.warnings().stream()
                .limit(8)
                .map(warning -> "\n\n" + warning.message())
                .collect(Collectors.joining());
        MessageDialog.openInformation(
                Ui.window().getShell(),
                "Imported",
                Ui.literal("The suite has " + Names.count(result.purposes(), "purpose") + ", as prose. "
                        + result.unplaced().getFileName() + " lists " + Names.count(result.unplacedCount(), "paragraph")
                        + " that it does not hold." + warnings));
    }
}
