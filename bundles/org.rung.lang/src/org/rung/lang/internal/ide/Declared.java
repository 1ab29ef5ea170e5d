package org.rung.lang.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.lang.internal.Candidates;
import org.rung.lang.internal.Imports;
import org.rung.model.Answer;
import org.rung.model.Argument;
import org.rung.model.Arrow;
import org.rung.model.Assignment;
import org.rung.model.Callable;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.FieldConstraint;
import org.rung.model.Input;
import org.rung.model.NameReference;
import org.rung.model.Parameter;
import org.rung.model.Party;
import org.rung.model.Pixit;
import org.rung.model.Proforma;
import org.rung.model.Purpose;
import org.rung.model.Repeat;
import org.rung.model.RequestDeclaration;
import org.rung.model.RequestStep;
import org.rung.model.Specification;
import org.rung.model.Statement;
import org.rung.model.Timing;
import org.rung.model.Variant;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Elements;
import org.rung.model.query.Reach;
import org.rung.model.query.Vocabulary;

/** The elements of the user's own files that a word may name, whether or not the grammar makes it a reference. */
final class Declared {
    private Declared() {}

    /** The nearest first. */
    static List<? extends EObject> candidates(Word word) {
        EObject owner = word.owner();
        String feature = word.feature();
        if (word.reference().isPresent()) {
            return Candidates.of(owner, word.reference().get()).stream()
                    .filter(each -> !(each instanceof RequestDeclaration request
                            && owner instanceof RequestStep step
                            && request.getKind() != step.getKind()))
                    .toList();
        }
        if (owner instanceof NameReference) {
            return variables(owner);
        }
        if (owner instanceof Argument argument && feature.equals("name")) {
            return parameters(argument);
        }
        if (owner instanceof Timing && feature.equals("since")) {
            return around(owner, Arrow.class);
        }
        if (owner instanceof Statement && feature.equals("proforma")) {
            return Elements.ofType(Imports.visibleUnits(owner), Proforma.class);
        }
        if (owner instanceof Answer answer && feature.equals("item")) {
            String proforma = ((Statement) answer.eContainer()).getProforma();
            return Elements.ofType(Imports.visibleUnits(owner), Proforma.class).stream()
                    .filter(each -> proforma == null || proforma.equals(each.getName()))
                    .flatMap(each -> Proformas.items(each).stream())
                    .toList();
        }
        if (owner instanceof Assignment && owner.eContainer() instanceof Pixit && feature.equals("name")) {
            return imported(owner, Input.class);
        }
        return feature.equals("underTest") || feature.equals("neighbour") ? imported(owner, Party.class) : List.of();
    }

    /** Null if the element declares no name. */
    static String nameOf(EObject element) {
        return Mention.DECLARING_FEATURES.stream()
                .map(element.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .map(feature -> (String) element.eGet(feature))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    static List<Parameter> parameters(Argument argument) {
        return Elements.ofType(argument.eContainer().eCrossReferences(), Callable.class).stream()
                .flatMap(callee -> callee.getParameters().stream())
                .toList();
    }

    private static List<EObject> variables(EObject place) {
        List<EObject> variables = new ArrayList<>();
        for (EObject at = place; at != null; at = at.eContainer()) {
            if (at instanceof Repeat) {
                variables.add(at);
            }
            variables.addAll(Elements.ofType(at.eContents(), Parameter.class));
            variables.addAll(Elements.ofType(at.eContents(), Variant.class));
        }
        variables.addAll(around(place, FieldConstraint.class));
        variables.addAll(Vocabulary.at(place).all(ConnectionDeclaration.class));
        return variables;
    }

    /** A purpose sees what it and its callees hold; a declaration may be used after any arrow of its suite. */
    private static <T extends EObject> List<T> around(EObject place, Class<T> type) {
        Optional<List<? extends EObject>> purpose =
                Elements.enclosing(place, Purpose.class).map(List::of);
        return purpose.orElseGet(() -> Vocabulary.at(place).sources()).stream()
                .flatMap(root -> Reach.of(root, type).stream())
                .distinct()
                .toList();
    }

    private static <T extends EObject> List<T> imported(EObject place, Class<T> type) {
        return Elements.ofType(Imports.visibleUnits(place), Specification.class).stream()
                .flatMap(each -> Elements.ofType(each.getDeclarations(), type).stream())
                .toList();
    }
}
