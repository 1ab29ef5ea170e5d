package org.rung.lang.internal.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.rung.model.Callable;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.FieldConstraint;
import org.rung.model.NameReference;
import org.rung.model.Purpose;
import org.rung.model.Repeat;
import org.rung.model.Specification;
import org.rung.model.Unit;
import org.rung.model.query.Reach;
import org.rung.model.query.Vocabulary;

/** The names that an expression may use, beside the named values of its field. */
public final class NameScope {
    private record Captures(EObject owner) {}

    private NameScope() {}

    /** Parameters, variants, counters, connections, and the names that some arrow around captures. */
    public static Set<String> variablesAt(EObject element) {
        Set<String> names = fixedAt(element);
        names.addAll(capturesAround(element));
        return names;
    }

    static boolean isVariable(NameReference name) {
        return variablesAt(name).contains(headOf(name));
    }

    /** Whether a name has a value only once an arrow has captured it. */
    static boolean needsCapture(NameReference name) {
        return name.getPath() != null
                && capturesAround(name).contains(headOf(name))
                && !fixedAt(name).contains(headOf(name));
    }

    static String headOf(NameReference name) {
        return name.getPath().split("\\.", 2)[0];
    }

    /** The names that have a value whatever messages have come. */
    static Set<String> fixedAt(EObject element) {
        Set<String> names = new LinkedHashSet<>();
        for (EObject at = element.eContainer(); at != null; at = at.eContainer()) {
            if (at instanceof Repeat repeat && repeat.getCounter() != null) {
                names.add(repeat.getCounter());
            } else if (at instanceof Callable callee) {
                callee.getParameters().forEach(parameter -> names.add(parameter.getName()));
            } else if (at instanceof Purpose purpose) {
                purpose.getVariants().forEach(variant -> names.add(variant.getName()));
            }
        }
        Vocabulary.at(element).all(ConnectionDeclaration.class).forEach(connection -> names.add(connection.getName()));
        return names;
    }

    /** A purpose sees what it and its callees capture; a declaration may be used after any arrow of its suite. */
    private static Set<String> capturesAround(EObject element) {
        EObject owner = Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .filter(at -> at instanceof Purpose || at instanceof Unit)
                .findFirst()
                .orElse(element);
        return ((XtextResource) owner.eResource()).getCache().get(new Captures(owner), owner.eResource(), () -> {
            List<? extends EObject> roots = owner instanceof Specification specification
                    ? Vocabulary.of(specification).sources()
                    : List.of(owner);
            return roots.stream()
                    .flatMap(root -> Reach.of(root, FieldConstraint.class).stream())
                    .map(FieldConstraint::getCapture)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
        });
    }
}
