package org.rung.app;

import java.nio.file.Path;
import java.util.List;
import org.rung.app.internal.SourceFiles;
import org.rung.core.InputException;

/** The folders that editors work in. */
public final class Workspaces {
    private Workspaces() {}

    /** The files that {@code check} would read; none if the folder is empty or cannot be read. */
    public static List<Path> filesUnder(Path folder) {
        try {
            return SourceFiles.under(folder);
        } catch (InputException nothingToCheck) {
            return List.of();
        }
    }
}
