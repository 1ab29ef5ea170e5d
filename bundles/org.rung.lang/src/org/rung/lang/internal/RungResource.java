package org.rung.lang.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.rung.core.SourceLocation;
import org.rung.model.Import;
import org.rung.model.RungFile;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.Locations;

/** A parsed file that can tell bundles without Xtext where its elements stand. */
public class RungResource extends LazyLinkingResource implements Locations.Source {
    public Path file() {
        return Path.of(getURI().isFile() ? getURI().toFileString() : getURI().path());
    }

    @Override
    public SourceLocation locate(EObject element) {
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
