package org.rung.lang.internal.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rung.lang.Problem;
import org.rung.lang.internal.SyntaxMessages;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.services.Edit;
import org.rung.lang.services.Fix;
import org.rung.model.Declaration;
import org.rung.model.ItemReference;
import org.rung.model.Proforma;
import org.rung.model.Specification;
import org.rung.model.Table;
import org.rung.model.query.Elements;
import org.rung.model.query.Vocabulary;

/** The ways to mend one problem. */
public record QuickFixes(Snapshot snapshot, Path file, Problem problem) {
    public List<Fix> fixes() {
        Stream<Fix> fixes =
                switch (problem.code()) {
                    case Problem.UNKNOWN_REFERENCE -> Stream.concat(change(1).stream(), declare().stream());
                    case Problem.UNKNOWN_NAME, SyntaxMessages.CODE -> change(1).stream();
                    case Problem.BAD_IDENTIFIER -> change(0).stream();
                    default -> Stream.empty();
                };
        return fixes.toList();
    }

    private Optional<Fix> change(int datum) {
        return problem.data().stream()
                .skip(datum)
                .findFirst()
                .filter(text -> !text.isEmpty())
                .map(text -> new Fix(
                        "Change to " + text,
                        List.of(new Edit(snapshot.place(file, problem.offset(), problem.length()), text))));
    }

    private Optional<Fix> declare() {
        String noun = problem.data().get(0);
        return snapshot.wordAt(file, problem.offset())
                .filter(word -> word.reference().isPresent())
                .flatMap(word -> declaration(noun, word.text())
                        .flatMap(text -> anchor(word).map(anchor -> after(anchor, text)))
                        .map(edit -> new Fix("Declare the " + noun + " " + word.text(), List.of(edit))));
    }

    private static Optional<String> declaration(String noun, String name) {
        String title = '"' + name.replaceAll("[\"^]", "") + '"';
        return Optional.ofNullable(
                switch (noun) {
                    case "PICS item" -> "item " + name + " " + title + " status o";
                    case "PIXIT input" -> "input " + name + " : text " + title;
                    case "party", "connection" -> noun + " " + name;
                    case "condition", "action", "observation" -> noun + " " + name + " " + title;
                    case "sequence", "state" -> noun + " " + name + " {}";
                    default -> null;
                });
    }

    /** The last element of the same kind, or else the last declaration, or else the suite, part or table itself. */
    private static Optional<EObject> anchor(Word word) {
        EObject owner = word.owner();
        Vocabulary vocabulary = Vocabulary.at(owner);
        Optional<? extends EObject> fallback = owner instanceof ItemReference
                ? Elements.enclosing(owner, Proforma.class)
                        .or(vocabulary::proforma)
                        .flatMap(each -> last(each.getTables()))
                : last(vocabulary.all(Declaration.class))
                        .map(EObject.class::cast)
                        .or(() -> Elements.enclosing(owner, Specification.class));
        return last(Declared.candidates(word)).map(EObject.class::cast).or(() -> fallback);
    }

    private static <T> Optional<T> last(List<T> elements) {
        return elements.isEmpty() ? Optional.empty() : Optional.of(elements.get(elements.size() - 1));
    }

    private Edit after(EObject anchor, String declaration) {
        Path target = Snapshot.resourceOf(anchor).file();
        Lines lines = snapshot.lines(target);
        INode node = NodeModelUtils.findActualNodeFor(anchor);
        boolean inside = anchor instanceof Specification || anchor instanceof Table;
        int end = inside
                ? snapshot.words(target).stream()
                        .filter(word -> word.is("{") && word.offset() > node.getOffset())
                        .findFirst()
                        .map(Word::end)
                        .orElse(node.getEndOffset())
                : node.getEndOffset();
        int lineEnd = lines.endOf(lines.lineOf(end));
        int offset = snapshot.text(target).substring(end, lineEnd).matches("\\s*(//.*)?") ? lineEnd : end;
        String indentation = lines.indentationAt(node.getOffset()) + (inside ? "  " : "");
        return new Edit(snapshot.place(target, offset, 0), lines.lineBreak() + indentation + declaration);
    }
}
