package org.rung.report.internal.prose;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.Names;
import org.rung.model.Arithmetic;
import org.rung.model.ComponentConstraint;
import org.rung.model.Constraint;
import org.rung.model.Expression;
import org.rung.model.FieldConstraint;
import org.rung.model.FieldTest;
import org.rung.model.GroupTest;
import org.rung.model.InputReference;
import org.rung.model.PrefixTest;
import org.rung.model.PresenceTest;
import org.rung.model.RangeTest;
import org.rung.model.Relation;
import org.rung.model.ValueTest;
import org.rung.model.query.Elements;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;
import org.rung.report.internal.prose.Act.Content;

/** Words the constraints of one message with the titles of its dictionary. */
final class Contents {
    /** A constraint, with what is left of its path below the field at hand. */
    private record Rest(List<String> path, FieldConstraint constraint, boolean optional) {
        static Rest of(FieldConstraint constraint) {
            return new Rest(List.of(constraint.getPath().split("\\.")), constraint, constraint.isIfPresent());
        }

        /** {@code optionalAbove} if what encloses it has been called optional already. */
        Rest below(boolean optionalAbove) {
            return new Rest(path.subList(1, path.size()), constraint, optional && !optionalAbove);
        }
    }

    private enum Level {
        ELEMENT,
        FIELD,
        DATA_ELEMENT
    }

    private final Protocol protocol;
    private final Terms terms;
    private final Scope scope;
    private final Map<String, String> doubts;

    /** Adds each unverified entry of the dictionary that it meets to {@code doubts}. */
    Contents(Protocol protocol, Terms terms, Scope scope, Map<String, String> doubts) {
        this.protocol = protocol;
        this.terms = terms;
        this.scope = scope;
        this.doubts = doubts;
    }

    /** {@code place} names the message, for later references to what is captured from it. */
    List<Content> of(org.rung.model.Pattern pattern, String place) {
        Optional<MessageDefinition> message = protocol.message(pattern.getMessage());
        message.flatMap(MessageDefinition::unverified).ifPresent(why -> doubts.put(pattern.getMessage(), why));
        List<Content> contents = members(
                rests(pattern.getConstraints()),
                message.map(MessageDefinition::fields).orElse(FieldType.Group.EMPTY),
                Level.ELEMENT,
                Place.in(place));
        Elements.ofType(pattern.getConstraints(), ComponentConstraint.class)
                .forEach(each -> contents.add(component(each)));
        return contents;
    }

    private static List<Rest> rests(List<Constraint> constraints) {
        return Elements.ofType(constraints, FieldConstraint.class).stream()
                .map(Rest::of)
                .toList();
    }

    private Content component(ComponentConstraint component) {
        Operations operations = protocol.operations().orElseThrow();
        Optional<Operations.Operation> operation = operations.operation(component.getOperation());
        String name = operation
                .map(Operations.Operation::title)
                .filter(component.getOperation()::equalsIgnoreCase)
                .orElse(component.getOperation());
        operation.flatMap(Operations.Operation::unverified).ifPresent(why -> doubts.put(name, why));
        String kind =
                switch (component.getKind()) {
                    case INVOKE -> " invoke";
                    case RESULT -> " return result";
                    case ERROR -> " return error";
                    case REJECT -> " reject";
                };
        Optional<FieldType.Group> type =
                switch (component.getKind()) {
                    case INVOKE -> operation.map(Operations.Operation::argument);
                    case RESULT -> operation.flatMap(Operations.Operation::result);
                    case ERROR -> Optional.empty();
                    case REJECT -> Optional.of(operations.problem());
                };
        String noun = name + kind + " " + operations.componentNoun();
        String error = component.getError() == null || component.getError().equals("any")
                ? ""
                : " \"" + component.getError() + '"';
        List<Content> inner = members(
                rests(component.getConstraints()),
                type.orElse(FieldType.Group.EMPTY),
                Level.DATA_ELEMENT,
                Place.in("the " + noun));
        Content head =
                new Content(English.a(noun) + (error.isEmpty() ? "" : " indicating" + error), name + kind + error);
        return optional(
                component.isIfPresent(),
                holding(
                        head,
                        inner,
                        inner.isEmpty() || inner.get(0).phrase().startsWith("choice ")
                                ? " with "
                                : inner.size() == 1 ? " with the data element " : " with the data elements "));
    }

    /** Dotted constraints with the same first name speak of one occurrence; each pair of braces of its own. */
    private List<Content> members(List<Rest> rests, FieldType.Group type, Level level, Place place) {
        Map<Object, List<Rest>> occurrences = new LinkedHashMap<>();
        for (Rest rest : rests) {
            boolean own = rest.path().size() == 1 && rest.constraint().getTest() instanceof GroupTest;
            if (!isLeftOut(rest.constraint())) {
                occurrences
                        .computeIfAbsent(own ? rest : rest.path().get(0), key -> new ArrayList<>())
                        .add(rest);
            }
        }
        List<Content> contents = new ArrayList<>();
        occurrences
                .values()
                .forEach(occurrence -> member(occurrence, type, level, place).ifPresent(contents::add));
        return contents;
    }

    private boolean isLeftOut(FieldConstraint constraint) {
        return constraint.getTest() instanceof ValueTest test
                && scope.resolve(test.getValue()).isEmpty();
    }

    /** Empty for a field of an element that is only captured: it is worded where it is used. */
    private Optional<Content> member(List<Rest> occurrence, FieldType.Group type, Level level, Place place) {
        String name = occurrence.get(0).path().get(0);
        Optional<FieldDefinition> field = type.member(name);
        String title = level == Level.DATA_ELEMENT
                ? name + typeName(field)
                : field.map(FieldDefinition::title).orElse(name);
        field.flatMap(FieldDefinition::unverified).ifPresent(why -> doubts.put(title, why));
        boolean element = level == Level.ELEMENT
                && field.filter(each -> each.type() instanceof FieldType.Group).isPresent();
        String noun = element
                ? title + " " + protocol.elementNoun()
                : level == Level.DATA_ELEMENT ? title : English.lower(title);
        Place here = level == Level.ELEMENT ? place.element(name, noun) : place.below(name);
        boolean optional = occurrence.stream().allMatch(Rest::optional);
        List<Rest> deeper = new ArrayList<>();
        List<String> tests = new ArrayList<>();
        for (Rest rest : occurrence) {
            FieldTest test = rest.constraint().getTest();
            if (rest.path().size() > 1) {
                deeper.add(rest.below(optional));
            } else if (test instanceof PresenceTest presence && presence.isAbsent()) {
                return Optional.of(new Content("no " + noun, "no " + noun));
            } else if (test instanceof GroupTest group) {
                deeper.addAll(rests(group.getConstraints()));
            } else {
                test(test, field, here, level).ifPresent(tests::add);
            }
        }
        List<Content> inner = members(
                deeper,
                field.map(FieldDefinition::members).orElse(FieldType.Group.EMPTY),
                level == Level.ELEMENT ? Level.FIELD : level,
                here);
        occurrence.stream()
                .filter(rest -> rest.path().size() == 1 && rest.constraint().getCapture() != null)
                .forEach(rest -> terms.capture(rest.constraint().getCapture(), here));
        if (level != Level.ELEMENT
                && occurrence.stream().allMatch(rest -> rest.constraint().getTest() == null)) {
            return Optional.empty();
        }
        String tested = Names.list(tests, "and");
        boolean choice =
                type.choice() && level == Level.DATA_ELEMENT && place.path().isEmpty();
        Content head = new Content(
                English.join(" ", element ? English.a(noun) : (choice ? "choice " : "") + noun, tested),
                English.join(
                        " ",
                        level == Level.FIELD ? noun : title,
                        element && tested.isEmpty() && inner.isEmpty() ? "present" : tested));
        boolean dotted = level == Level.DATA_ELEMENT
                && !choice
                && tests.isEmpty()
                && inner.size() == 1
                && !inner.get(0).phrase().startsWith("no ");
        Content content = dotted
                ? new Content(
                        name + "." + inner.get(0).phrase(),
                        name + "." + inner.get(0).brief())
                : level == Level.ELEMENT ? holding(head, inner, " with ") : bracketed(head, inner);
        return Optional.of(optional(optional, content));
    }

    /** A data element goes by its name. Only a title that is the name of its ASN.1 type adds anything. */
    private static String typeName(Optional<FieldDefinition> field) {
        return field.filter(each -> each.title().matches("[A-Z][a-z]+[A-Z]\\w+")
                        && !each.title().equalsIgnoreCase(each.name()))
                .map(each -> " (" + each.title() + ")")
                .orElse("");
    }

    private Optional<String> test(FieldTest test, Optional<FieldDefinition> field, Place here, Level level) {
        if (test instanceof ValueTest value) {
            Optional<Place> origin =
                    terms.origin(value.getValue(), scope).filter(place -> value.getRelation() == Relation.EQUAL);
            return Optional.of(origin.map(place -> "as in " + place.seenFrom(here))
                    .orElseGet(
                            () -> English.join(" ", relation(value, level), terms.of(value.getValue(), scope, field))));
        }
        if (test instanceof RangeTest ranges) {
            return Optional.of(Names.list(
                    ranges.getRanges().stream()
                            .map(range -> terms.range(range, scope, field))
                            .toList(),
                    "or"));
        }
        return test instanceof PrefixTest prefix
                ? Optional.of("starting with " + terms.of(prefix.getPrefix(), scope))
                : Optional.empty();
    }

    /** "cause value #16" needs no word between; "callOffer 1" and "digits" before a sum do. */
    private String relation(ValueTest test, Level level) {
        if (test.getRelation() != Relation.EQUAL) {
            return Terms.relation(test.getRelation());
        }
        Expression value = scope.resolve(test.getValue()).orElseThrow().expression();
        return level == Level.DATA_ELEMENT || value instanceof Arithmetic || value instanceof InputReference
                ? "set to"
                : "";
    }

    private static Content holding(Content head, List<Content> inner, String link) {
        return inner.isEmpty()
                ? head
                : new Content(head.phrase() + link + phrases(inner), head.brief() + ": " + briefs(inner));
    }

    /** Lists within lists stand in brackets, so that it is plain where each ends. */
    private static Content bracketed(Content head, List<Content> inner) {
        return inner.isEmpty()
                ? head
                : new Content(
                        head.phrase() + " (with " + phrases(inner) + ")", head.brief() + " (" + briefs(inner) + ")");
    }

    private static String phrases(List<Content> contents) {
        return Names.list(contents.stream().map(Content::phrase).toList(), "and");
    }

    private static String briefs(List<Content> contents) {
        return contents.stream().map(Content::brief).collect(Collectors.joining(", "));
    }

    private static Content optional(boolean optional, Content content) {
        return optional ? new Content("optionally " + content.phrase(), content.brief() + " (optional)") : content;
    }
}
