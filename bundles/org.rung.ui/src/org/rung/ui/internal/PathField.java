package org.rung.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.rung.ui.internal.workspace.Resources;

/** A labelled text for a file's name, and a button to browse for it, in a grid of three columns. */
public final class PathField {
    private final Text text;

    /** @param style {@link SWT#OPEN} or {@link SWT#SAVE} */
    public PathField(Composite parent, String label, String hint, int style, Runnable changed) {
        Ui.label(parent, label);
        text = Ui.wide(new Text(parent, SWT.BORDER));
        text.setMessage(hint);
        text.addModifyListener(event -> changed.run());
        Ui.button(parent, "Browse\u2026", () -> {
            FileDialog dialog = new FileDialog(parent.getShell(), style);
            dialog.setFilterPath(Resources.root().getLocation().toOSString());
            Optional.ofNullable(dialog.open())
                    .map(Path::of)
                    .map(Resources::nameOf)
                    .ifPresent(text::setText);
        });
    }

    /** A name for {@link Resources#resolve}; it may be empty. */
    public String get() {
        return text.getText().strip();
    }

    public void set(String name) {
        text.setText(name);
    }
}
