package org.rung.lang.internal.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.CancelIndicator;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.services.OutlineEntry;
import org.rung.lang.services.Span;
import org.rung.model.Assignment;
import org.rung.model.Link;
import org.rung.model.Named;
import org.rung.model.RungPackage;
import org.rung.model.Titled;

/** The structure of a file. */
public final class Outline {
    private Outline() {}

    public static List<OutlineEntry> of(RungResource file) {
        return entries(file.units());
    }

    /** Elements and comments; of those that start in one line, the longest. */
    public static List<Span> folds(RungResource file) {
        Lines lines = new Lines(file.getParseResult().getRootNode().getText());
        Stream<Span> elements =
                Parsing.service(DefaultFoldingRangeProvider.class)
                        .getFoldingRanges(file, CancelIndicator.NullImpl)
                        .stream()
                        .map(range -> new Span(range.getOffset(), range.getLength()));
        Stream<Span> comments = Word.all(file).stream()
                .filter(word -> word.kind() == Token.Kind.COMMENT)
                .map(Word::span);
        return List.copyOf(Stream.concat(elements, comments)
                .filter(span -> lines.lineOf(span.offset()) < lines.lineOf(span.end()))
                .collect(Collectors.toMap(
                        span -> lines.lineOf(span.offset()),
                        span -> span,
                        BinaryOperator.maxBy(Comparator.comparingInt(Span::end)),
                        TreeMap::new))
                .values());
    }

    private static List<OutlineEntry> entries(List<? extends EObject> elements) {
        List<OutlineEntry> entries = new ArrayList<>();
        for (EObject element : elements) {
            List<OutlineEntry> children = entries(element.eContents());
            if (isShown(element)) {
                entries.add(new OutlineEntry(
                        ((Named) element).getName(),
                        element instanceof Titled titled ? Objects.requireNonNullElse(titled.getTitle(), "") : "",
                        Colouring.of(element.eClass()),
                        span(NodeModelUtils.findActualNodeFor(element)),
                        span(NodeModelUtils.findNodesForFeature(element, RungPackage.Literals.NAMED__NAME)
                                .get(0)),
                        children));
            } else {
                entries.addAll(children);
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.whole().offset()));
        return entries;
    }

    private static boolean isShown(EObject element) {
        return (element instanceof Titled || element instanceof Link || element instanceof Assignment)
                && ((Named) element).getName() != null
                && !((Named) element).getName().isBlank();
    }

    private static Span span(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }
}
