package org.rung.model.pics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.model.ConditionalStatus;
import org.rung.model.FixedStatus;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.Status;
import org.rung.model.Table;
import org.rung.model.query.PurposeEntry;

/** What a proforma demands of a statement. */
public final class Proformas {
    /** An item has this status when the formula holds. */
    record StatusCase(Item item, Formula when, StatusMark mark) {}

    /** The items that have the status o.n, each under its condition. */
    record OptionGroup(String name, boolean exclusive, List<StatusCase> members) {}

    private Proformas() {}

    public static List<Item> items(Proforma proforma) {
        return proforma.getTables().stream()
                .flatMap(table -> table.getItems().stream())
                .toList();
    }

    /** The proformas that the suites of some purposes name, each once. */
    public static List<Proforma> of(List<PurposeEntry> purposes) {
        return purposes.stream()
                .flatMap(entry -> entry.vocabulary().proforma().stream())
                .distinct()
                .toList();
    }

    public static Proforma owner(Item item) {
        return (Proforma) item.eContainer().eContainer();
    }

    static Formula tablePrerequisite(Item item) {
        return Formula.of(((Table) item.eContainer()).getPrerequisite());
    }

    /** For any full set of answers, exactly one of the cases holds. */
    static List<StatusCase> cases(Item item) {
        Formula applies = tablePrerequisite(item).and(Formula.of(item.getPrerequisite()));
        List<StatusCase> cases = new ArrayList<>();
        cases.add(new StatusCase(item, applies.negated(), StatusMark.NOT_APPLICABLE));
        collect(item, item.getStatus(), applies, cases);
        return cases;
    }

    private static void collect(Item item, Status status, Formula when, List<StatusCase> cases) {
        if (status instanceof ConditionalStatus conditional) {
            Formula condition = Formula.of(conditional.getCondition());
            collect(item, conditional.getWhenTrue(), when.and(condition), cases);
            collect(item, conditional.getWhenFalse(), when.and(condition.negated()), cases);
        } else if (status instanceof FixedStatus fixed) {
            StatusMark.parse(fixed.getText()).ifPresent(mark -> cases.add(new StatusCase(item, when, mark)));
        }
    }

    static List<OptionGroup> optionGroups(Proforma proforma) {
        Map<StatusMark, List<StatusCase>> members = new LinkedHashMap<>();
        items(proforma).stream()
                .flatMap(item -> cases(item).stream())
                .filter(each -> each.mark().kind() == StatusMark.Kind.GROUPED)
                .forEach(each -> members.computeIfAbsent(each.mark(), mark -> new ArrayList<>())
                        .add(each));
        return members.entrySet().stream()
                .map(group ->
                        new OptionGroup(group.getKey().text(), exclusive(proforma, group.getKey()), group.getValue()))
                .toList();
    }

    private static boolean exclusive(Proforma proforma, StatusMark group) {
        return proforma.getOptions().stream()
                .anyMatch(rule -> StatusMark.parse(rule.getStatus()).equals(Optional.of(group)));
    }

    /** Holds for the statements whose answers pass the static conformance review. */
    static Formula validity(Proforma proforma) {
        List<Formula> rules = new ArrayList<>();
        items(proforma).stream()
                .flatMap(item -> cases(item).stream())
                .forEach(each -> rules.add(each.when().implies(demand(each))));
        optionGroups(proforma).forEach(group -> rules.add(validity(group)));
        return Formula.all(rules);
    }

    private static Formula demand(StatusCase status) {
        return switch (status.mark().kind()) {
            case MANDATORY -> new Formula.Supported(status.item());
            case PROHIBITED, NOT_APPLICABLE -> new Formula.Supported(status.item()).negated();
            case OPTIONAL, GROUPED, OUT_OF_SCOPE -> Formula.TRUE;
        };
    }

    private static Formula validity(OptionGroup group) {
        List<Formula> chosen = group.members().stream()
                .map(member -> member.when().and(new Formula.Supported(member.item())))
                .toList();
        Formula applies =
                Formula.any(group.members().stream().map(StatusCase::when).toList());
        List<Formula> rules = new ArrayList<>(List.of(applies.implies(Formula.any(chosen))));
        for (int i = 1; group.exclusive() && i < chosen.size(); i++) {
            rules.add(chosen.get(i).and(Formula.any(chosen.subList(0, i))).negated());
        }
        return Formula.all(rules);
    }
}
