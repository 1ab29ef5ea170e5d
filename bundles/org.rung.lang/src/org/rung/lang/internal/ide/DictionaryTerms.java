package org.rung.lang.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.lang.internal.validation.Dictionaries;
import org.rung.lang.services.Category;
import org.rung.model.ComponentConstraint;
import org.rung.model.Constraint;
import org.rung.model.FieldConstraint;
import org.rung.model.NumberLiteral;
import org.rung.model.Pattern;
import org.rung.model.query.Elements;
import org.rung.protocol.CallState;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;

/** The names of a protocol's dictionary that may stand at a word. */
record DictionaryTerms(Protocol protocol) {
    /** {@code parents} are the names before the last dot, if the word is a path. */
    Stream<Term> at(Word word, String parents) {
        EObject owner = word.owner();
        return switch (word.feature()) {
            case "message" -> messages();
            case "path", "operation" ->
                owner instanceof Constraint ? members(owner.eContainer(), parents) : values(word, parents);
            case "value" -> values(word, parents);
            case "error" -> errors((ComponentConstraint) owner);
            case "state" -> protocol.callStates().stream().map(DictionaryTerms::term);
            case "side" ->
                Term.values(
                        protocol.callStates().stream()
                                .map(CallState::side)
                                .filter(side -> !side.isEmpty())
                                .toList(),
                        "side of the interface");
            case "kind" ->
                protocol.connectionKinds().stream().map(kind -> Term.of(kind.name(), Category.VALUE, kind.title()));
            case "item" -> operations();
            default -> Stream.empty();
        };
    }

    private Stream<Term> messages() {
        return protocol.messages().stream()
                .map(message -> Term.of(
                        message.name(),
                        Category.MESSAGE,
                        message.title(),
                        mandatory(message.fields()),
                        unverified(message.unverified())));
    }

    private static String mandatory(FieldType.Group fields) {
        return listed(
                "Mandatory",
                fields.members().stream()
                        .filter(field -> field.presence() == FieldDefinition.Presence.MANDATORY)
                        .map(FieldDefinition::name)
                        .toList());
    }

    private Stream<Term> members(EObject holder, String parents) {
        Stream<Term> fields = Dictionaries.fieldsIn(holder, protocol)
                .flatMap(group -> parents.isEmpty()
                        ? Optional.of(group)
                        : group.find(parents).map(FieldDefinition::members))
                .stream()
                .flatMap(group -> group.members().stream())
                .map(DictionaryTerms::term);
        boolean carries = parents.isEmpty()
                && holder instanceof Pattern pattern
                && protocol.operations()
                        .filter(all -> all.canCarry(pattern.getMessage()))
                        .isPresent();
        return carries ? Stream.concat(fields, operations()) : fields;
    }

    private Stream<Term> operations() {
        return protocol.operations().stream()
                .flatMap(all -> all.all().stream())
                .map(operation -> Term.of(
                        operation.name(),
                        Category.OPERATION,
                        operation.title(),
                        listed("Argument", operation.argument().names()),
                        listed(
                                "Result",
                                operation.result().map(FieldType.Group::names).orElse(List.of())),
                        listed("Errors", operation.errors()),
                        unverified(operation.unverified())));
    }

    private Stream<Term> errors(ComponentConstraint component) {
        String of = "error of " + component.getOperation();
        return protocol
                .operations()
                .flatMap(all -> all.operation(component.getOperation()))
                .map(Operations.Operation::errors)
                .stream()
                .flatMap(errors -> Stream.concat(Term.values(errors, of), Term.values(List.of("any"), "any " + of)));
    }

    /** The named values of the field that is being tested, or the fields of something captured. */
    private Stream<Term> values(Word word, String parents) {
        if (!parents.isEmpty()) {
            String[] path = parents.split("\\.", 2);
            return Elements.ofType(Declared.candidates(word), FieldConstraint.class).stream()
                    .filter(capture -> path[0].equals(capture.getCapture()))
                    .flatMap(capture ->
                            members(capture.eContainer(), capture.getPath() + parents.substring(path[0].length())));
        }
        return Elements.enclosing(word.owner(), FieldConstraint.class)
                .flatMap(constraint -> Dictionaries.fieldOf(constraint, protocol))
                .stream()
                .flatMap(field -> field.type() instanceof FieldType.Int numbers
                        ? numbers.names().stream()
                                .filter(value -> !(word.owner() instanceof NumberLiteral literal)
                                        || literal.getValue() == value.number())
                                .map(value -> Term.of(
                                        value.name(),
                                        Category.VALUE,
                                        value.title() + " (" + value.number() + ")",
                                        field.title() + ", " + field.coding()))
                        : Stream.empty());
    }

    private static Term term(CallState state) {
        return Term.of(state.name(), Category.STATE, state.title(), DeclaredTerms.labelled("Side", state.side()));
    }

    private static Term term(FieldDefinition field) {
        return Term.of(
                field.name(),
                Category.FIELD,
                field.title(),
                DeclaredTerms.labelled("Coding", field.coding()),
                holds(field),
                DeclaredTerms.labelled(
                        "Default", field.defaultValue().map(field::describe).orElse("")),
                unverified(field.unverified()));
    }

    private static String holds(FieldDefinition field) {
        if (field.type() instanceof FieldType.Int numbers) {
            return "A number from " + numbers.min() + " to " + numbers.max();
        }
        if (field.type() instanceof FieldType.Text text) {
            return "Up to " + text.maxLength() + " characters"
                    + (text.alphabet().isEmpty() ? "" : " of " + text.alphabet());
        }
        return field.type() instanceof FieldType.Bytes bytes
                ? "Up to " + bytes.maxLength() + " octets"
                : listed("Fields", field.members().names());
    }

    private static String listed(String label, List<String> names) {
        return DeclaredTerms.labelled(label, String.join(", ", names));
    }

    private static String unverified(Optional<String> why) {
        return DeclaredTerms.labelled("Unverified", why.orElse(""));
    }
}
