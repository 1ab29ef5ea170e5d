package org.rung.ui.internal.ladder;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.LadderPage;
import org.rung.trace.ladder.Palette;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.Resources;

/** Saves a ladder as SVG or PNG, in the light colours that suit paper. */
final class Pictures {
    private static final int MOST_ROWS = 50_000;
    private static final double PNG_SCALE = 2;

    private Pictures() {}

    static void choose(Ladder ladder, String ending) {
        Still still = Still.of(ladder);
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.SAVE);
        dialog.setText("Export Ladder");
        dialog.setFilterPath(Resources.root().getLocation().toOSString());
        dialog.setFileName("ladder." + ending);
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(file -> Background.run("Export the ladder", monitor -> {
                    write(still, file);
                    Resources.refresh(file);
                }));
    }

    static void write(Still still, Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (still.rows().size() > MOST_ROWS) {
            throw new InputException("a picture holds at most " + MOST_ROWS + " rows; filter the ladder first");
        }
        LadderPage page = still.filtered(RowFilter.NONE).ladder().whole();
        if (name.endsWith(".svg")) {
            AtomicFiles.write(file, page.svg(Palette.LIGHT));
        } else if (name.endsWith(".png")) {
            byte[] png = page.png(Palette.LIGHT, PNG_SCALE);
            AtomicFiles.write(file, out -> out.write(png));
        } else {
            throw new InputException(file, "the name of a picture must end in .svg or .png");
        }
    }
}
