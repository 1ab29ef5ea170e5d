package org.rung.app.internal;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rung.app.InvalidSourcesException;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.query.Elements;
import org.rung.report.StoredRun;

/** Finds {@code .rung} files and the units in them. */
public final class SourceFiles {
    private static final int DEEPEST_FOLDER = 32;

    private SourceFiles() {}

    /** A file itself, or those under a folder by name. Hidden folders and run folders, which hold copies, are passed over. */
    public static List<Path> under(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path, "no such file or folder");
        }
        Path start = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(start)) {
            return List.of(start);
        }
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST_FOLDER, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean passedOver = !folder.equals(start) && (isHidden(folder) || StoredRun.isRun(folder));
                    return passedOver ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".rung") && !isHidden(file)) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw InputException.cannot("read", path, failure);
        }
        if (files.isEmpty()) {
            throw new InputException(path, "the folder holds no .rung file");
        }
        Collections.sort(files);
        return files;
    }

    private static boolean isHidden(Path path) {
        return path.getFileName().toString().startsWith(".");
    }

    public static <T> List<T> units(Sources sources, List<Path> files, Class<T> kind) {
        return files.stream()
                .flatMap(file -> Elements.ofType(sources.units(file), kind).stream())
                .toList();
    }

    /** The one unit of a kind in a file that has no errors. */
    public static <T> T single(Path file, Class<T> kind, String noun) {
        Sources sources = new Sources();
        InvalidSourcesException.refuse(sources.diagnostics(List.of(file)));
        List<T> units = units(sources, List.of(file), kind);
        if (units.size() != 1) {
            throw new InputException(
                    file,
                    "the file must hold one " + noun + ", but holds " + (units.isEmpty() ? "none" : units.size()));
        }
        return units.get(0);
    }
}
