package org.rung.lang.internal;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.util.LineAndColumn;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.model.Import;
import org.rung.model.RungFile;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.Locations;

/** A parsed file that can tell bundles without Xtext where its elements stand. */
public class RungResource extends LazyLinkingResource implements Locations.Source {
    /** Counts the elements of the model, so a long chain of {@code and} or {@code +} is as deep as it is long. */
    private static final int DEEPEST_NESTING = 200;

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            super.doLoad(in, options);
        } catch (StackOverflowError | ParseException failure) {
            if (Throwables.getRootCause(failure) instanceof StackOverflowError) {
                throw nestedTooDeeply(SourceLocation.of(file()));
            }
            throw failure;
        }
        List<EObject> level = getContents();
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (depth > DEEPEST_NESTING) {
                throw nestedTooDeeply(locate(level.get(0)));
            }
            level = level.stream()
                    .flatMap(element -> element.eContents().stream())
                    .toList();
        }
    }

    private static InputException nestedTooDeeply(SourceLocation place) {
        return new InputException(place, "the text is nested deeper than the limit of " + DEEPEST_NESTING + " levels");
    }

    public Path file() {
        return Path.of(getURI().isFile() ? getURI().toFileString() : getURI().path());
    }

    @Override
    public SourceLocation locate(EObject element) {
        return getCache().get(element, this, () -> placeInText(element));
    }

    private SourceLocation placeInText(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        if (node == null) {
            return SourceLocation.of(file());
        }
        LineAndColumn place = NodeModelUtils.getLineAndColumn(node, node.getOffset());
        return new SourceLocation(file(), place.getLine(), place.getColumn());
    }

    public List<Unit> units() {
        return root().<List<Unit>>map(RungFile::getUnits).orElse(List.of());
    }

    public List<Import> imports() {
        return root().<List<Import>>map(RungFile::getImports).orElse(List.of());
    }

    public boolean hasSyntaxErrors() {
        return getParseResult() != null && getParseResult().hasSyntaxErrors();
    }

    private Optional<RungFile> root() {
        return Elements.ofType(getContents(), RungFile.class).stream().findFirst();
    }
}
