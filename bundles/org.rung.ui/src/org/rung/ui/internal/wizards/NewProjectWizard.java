package org.rung.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.core.AtomicFiles;
import org.rung.core.SourceLocation;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.editor.PreviewView;

/** A project with a small suite that runs, its proforma, and a statement. */
public final class NewProjectWizard extends FormWizard {
    public static final String ID = "org.rung.ui.newProject";

    static final List<String> PROTOCOLS = List.of("isup", "ukisup", "dss1", "qsig");

    private Text name;
    private Choice<String> protocol;

    public NewProjectWizard() {
        super("New Rung Project", "Makes a project with a first suite, a PICS proforma and a statement.");
    }

    @Override
    void fill(Composite form) {
        name = text(form, "&Project:", Projects.freeName("Interconnect"));
        name.selectAll();
        protocol = choice(
                form,
                "P&rotocol:",
                PROTOCOLS,
                each -> each.toUpperCase(Locale.ROOT).replace("UK", "UK-"));
    }

    @Override
    Optional<String> objection() {
        return Projects.objectionTo(name.getText().strip());
    }

    @Override
    Background.Work<Runnable> work() {
        String project = name.getText().strip();
        String chosen = protocol.chosen().orElseThrow();
        return monitor -> {
            Path suite = Projects.create(project, folder -> writeStarter(chosen, folder), monitor)
                    .resolve("suite.rung");
            return () -> {
                Editors.open(SourceLocation.of(suite));
                Ui.reveal(PreviewView.ID);
            };
        };
    }

    static void writeStarter(String protocol, Path folder) {
        AtomicFiles.write(
                folder.resolve("suite.rung"),
                starter(protocol.endsWith("isup") ? "isup" : "q931").replace("PROTOCOL", protocol));
        AtomicFiles.write(folder.resolve("proforma.rung"), starter("proforma"));
        AtomicFiles.write(folder.resolve("pics.rung"), starter("pics"));
    }

    private static String starter(String name) {
        try (InputStream text = NewProjectWizard.class.getResourceAsStream("starter/" + name + ".rung")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
