package org.rung.lang.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.rung.core.InputException;
import org.rung.model.Import;
import org.rung.model.Unit;

/** Follows the imports of a file. A file sees its own units, and those of all files that it imports, directly or not. */
public final class Imports {
    private Imports() {}

    public static URI uriOf(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    /** @throws InputException if the file cannot be read */
    public static RungResource load(Import statement) {
        RungResource importer = (RungResource) statement.eResource();
        try {
            Path file = importer.file().resolveSibling(Objects.requireNonNullElse(statement.getPath(), ""));
            URI uri = uriOf(file);
            Resource known = importer.getResourceSet().getResource(uri, false);
            if (known == null && !Files.isRegularFile(file)) {
                throw new InputException(file, "no such file");
            }
            if (!"rung".equals(uri.fileExtension())) {
                throw new InputException(file, "only .rung files can be imported");
            }
            return load(importer.getResourceSet(), uri);
        } catch (InvalidPathException unusable) {
            throw new InputException("this is not a file name");
        }
    }

    /** A file that is refused leaves nothing behind that could later pass for an empty one. */
    public static RungResource load(ResourceSet resources, URI uri) {
        try {
            return (RungResource) resources.getResource(uri, true);
        } catch (InputException refused) {
            resources.getResources().remove(resources.getResource(uri, false));
            throw refused;
        }
    }

    /** The file itself, then each file that it reaches and that can be read. */
    public static List<RungResource> closure(RungResource start) {
        List<RungResource> reached = new ArrayList<>(List.of(start));
        for (int i = 0; i < reached.size(); i++) {
            for (Import statement : reached.get(i).imports()) {
                readable(statement).filter(file -> !reached.contains(file)).ifPresent(reached::add);
            }
        }
        return reached;
    }

    public static List<Unit> visibleUnits(EObject element) {
        RungResource file = (RungResource) element.eResource();
        return closure(file).stream().flatMap(each -> each.units().stream()).toList();
    }

    /** Validation reports an import that cannot be read. */
    private static Optional<RungResource> readable(Import statement) {
        try {
            return Optional.of(load(statement));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
