package org.rung.lang.internal.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.rung.core.InputException;
import org.rung.model.ComponentConstraint;
import org.rung.model.FieldConstraint;
import org.rung.model.GroupTest;
import org.rung.model.Pattern;
import org.rung.model.Specification;
import org.rung.model.query.Elements;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;

/** Finds the dictionary entries that the parts of a pattern speak of. */
public final class Dictionaries {
    private record Key(Specification owner) {}

    private Dictionaries() {}

    /** Empty if no protocol is named, or if an addition to its dictionary is wrong. */
    public static Optional<Protocol> protocolAt(EObject element) {
        return Elements.enclosing(element, Specification.class)
                .flatMap(owner -> ((XtextResource) owner.eResource())
                        .getCache()
                        .get(new Key(owner), owner.eResource(), () -> load(owner)));
    }

    private static Optional<Protocol> load(Specification owner) {
        try {
            return Vocabulary.of(owner).dictionary();
        } catch (InputException reportedAtTheDictionaryLine) {
            return Optional.empty();
        }
    }

    /** The fields that constraints inside a pattern, a component or a pair of braces may name. */
    public static Optional<FieldType.Group> fieldsIn(EObject holder, Protocol protocol) {
        if (holder instanceof Pattern pattern) {
            return Optional.ofNullable(pattern.getMessage())
                    .flatMap(protocol::message)
                    .map(MessageDefinition::fields);
        }
        if (holder instanceof ComponentConstraint component) {
            return protocol.operations()
                    .flatMap(operations -> operations
                            .operation(component.getOperation())
                            .map(operation -> operations.contentsOf(
                                    operation,
                                    Operations.Kind.valueOf(component.getKind().getName()))));
        }
        return holder instanceof GroupTest && holder.eContainer() instanceof FieldConstraint constraint
                ? fieldOf(constraint, protocol).map(FieldDefinition::members)
                : Optional.empty();
    }

    public static Optional<FieldDefinition> fieldOf(FieldConstraint constraint, Protocol protocol) {
        return constraint.getPath() == null
                ? Optional.empty()
                : fieldsIn(constraint.eContainer(), protocol).flatMap(group -> group.find(constraint.getPath()));
    }
}
