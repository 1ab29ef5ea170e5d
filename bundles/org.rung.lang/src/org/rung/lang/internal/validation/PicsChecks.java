package org.rung.lang.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.rung.core.Diagnostic;
import org.rung.core.SourceLocation;
import org.rung.lang.internal.Imports;
import org.rung.model.Answer;
import org.rung.model.FixedStatus;
import org.rung.model.Item;
import org.rung.model.ItemReference;
import org.rung.model.OptionRule;
import org.rung.model.Predicate;
import org.rung.model.Proforma;
import org.rung.model.Range;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Statement;
import org.rung.model.Table;
import org.rung.model.pics.Answers;
import org.rung.model.pics.ItemValues;
import org.rung.model.pics.Proformas;
import org.rung.model.pics.StatusMark;
import org.rung.model.query.Elements;
import org.rung.model.query.ItemNames;
import org.rung.model.query.Locations;

/** Checks PICS proformas, conditions and statements. */
public class PicsChecks extends Checks {
    @Check
    public void statusIsKnown(FixedStatus status) {
        if (StatusMark.parse(status.getText()).isEmpty()) {
            String advice = status.getText().matches("(?i)c\\.?\\d*")
                    ? "write a conditional status as 'if MC 1 then m else n/a'"
                    : "the choices are m, o, o.n (such as o.1), x, i and n/a";
            error("unknown status '" + status.getText() + "'; " + advice, Literals.FIXED_STATUS__TEXT);
        }
    }

    @Check
    public void valuesAreUsable(Item item) {
        item.getAllowed().forEach(this::checkRange);
    }

    @Check
    public void valuesAreUsable(Answer answer) {
        answer.getValues().forEach(this::checkRange);
    }

    private void checkRange(Range range) {
        ItemValues.flaw(range).ifPresent(flaw -> error(flaw, range, null));
    }

    @Check
    public void namesAreUnique(Proforma proforma) {
        Map<String, Item> items = new HashMap<>();
        for (Item item : Proformas.items(proforma)) {
            String key = ItemNames.key(item.getName());
            Item first = items.putIfAbsent(key, item);
            if (key.isEmpty()) {
                error("an item needs a name", item, Literals.NAMED__NAME);
            } else if (first != null) {
                error(
                        "duplicate item '" + item.getName() + "': line "
                                + Locations.of(first).line() + " already has " + first.getName(),
                        item,
                        Literals.NAMED__NAME);
            }
        }
        distinct("table", proforma.getTables());
    }

    @Check
    public void optionGroupsHaveMembers(Proforma proforma) {
        Map<String, List<FixedStatus>> groups = new LinkedHashMap<>();
        for (FixedStatus status : Elements.inside(proforma, FixedStatus.class)) {
            group(status.getText())
                    .ifPresent(name -> groups.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(status));
        }
        groups.forEach((name, members) -> {
            if (members.size() == 1) {
                warning(
                        "option group " + name + " has only this item, which is therefore mandatory",
                        members.get(0),
                        Literals.FIXED_STATUS__TEXT);
            }
        });
        for (OptionRule rule : proforma.getOptions()) {
            if (group(rule.getStatus()).filter(groups::containsKey).isEmpty()) {
                unknown("option group", rule.getStatus(), "", groups.keySet(), rule, Literals.OPTION_RULE__STATUS);
            }
        }
    }

    private static Optional<String> group(String status) {
        return StatusMark.parse(status)
                .filter(mark -> mark.kind() == StatusMark.Kind.GROUPED)
                .map(StatusMark::text);
    }

    /** Walks with a stack of its own, because a chain of prerequisites may be as long as the proforma. */
    @Check
    public void conditionsAreNotCircular(Proforma proforma) {
        record Visit(Item item, Iterator<Item> needs) {}
        Set<Item> seen = new HashSet<>();
        Set<Item> onPath = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>(
                List.of(new Visit(null, Proformas.items(proforma).iterator())));
        while (!path.isEmpty()) {
            if (!path.peekLast().needs().hasNext()) {
                onPath.remove(path.removeLast().item());
                continue;
            }
            Item next = path.peekLast().needs().next();
            if (onPath.contains(next)) {
                List<String> circle = Stream.concat(
                                path.stream().map(Visit::item).dropWhile(item -> item != next), Stream.of(next))
                        .map(Item::getName)
                        .toList();
                error(
                        "the status of " + next.getName() + " depends on itself: " + String.join(" -> ", circle),
                        next,
                        Literals.NAMED__NAME);
                return;
            }
            if (seen.add(next)) {
                onPath.add(next);
                path.addLast(new Visit(next, needs(next).iterator()));
            }
        }
    }

    private static List<Item> needs(Item item) {
        List<ItemReference> references = new ArrayList<>(Elements.inside(item, ItemReference.class));
        Predicate prerequisite = ((Table) item.eContainer()).getPrerequisite();
        if (prerequisite != null) {
            references.addAll(Elements.ofType(List.of(prerequisite), ItemReference.class));
            references.addAll(Elements.inside(prerequisite, ItemReference.class));
        }
        return references.stream()
                .map(ItemReference::getItem)
                .filter(Elements::exists)
                .toList();
    }

    /** A statement that can see its proforma gets the whole static conformance review. */
    @Check
    public void statementConforms(Statement statement) {
        Answers answers = Answers.of(List.of(statement));
        List<Proforma> proforma = Elements.ofType(Imports.visibleUnits(statement), Proforma.class).stream()
                .filter(each -> each.getName().equals(statement.getProforma()) && isSound(each))
                .limit(1)
                .toList();
        Map<SourceLocation, Answer> places = new HashMap<>();
        statement.getAnswers().forEach(answer -> places.put(Locations.of(answer), answer));
        for (Diagnostic finding : proforma.isEmpty() ? answers.flaws() : answers.review(proforma)) {
            EObject place = places.containsKey(finding.location()) ? places.get(finding.location()) : statement;
            EStructuralFeature feature = place == statement ? Literals.NAMED__NAME : null;
            if (finding.isError()) {
                error(finding.message(), place, feature);
            } else {
                warning(finding.message(), place, feature);
            }
        }
    }

    private static boolean isSound(Proforma proforma) {
        return Elements.inside(proforma, ItemReference.class).stream()
                .allMatch(reference -> Elements.exists(reference.getItem()));
    }
}
