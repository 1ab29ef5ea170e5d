package org.rung.model.query;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.SourceLocation;

/** Where an element of a model stands in its file. */
public final class Locations {
    /** A resource that knows the places of its elements. */
    public interface Source {
        SourceLocation locate(EObject element);
    }

    private Locations() {}

    public static SourceLocation of(EObject element) {
        return element.eResource() instanceof Source source
                ? source.locate(element)
                : SourceLocation.of(Path.of("unsaved"));
    }
}
