package org.rung.model.pics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rung.core.Diagnostic;
import org.rung.model.FixedStatus;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.Selection;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;

/** What holds for some purposes under every valid statement. The files must be free of errors. */
public final class Coverage {
    /** A valid set of answers, in the order of the proformas, and the purposes that it selects. */
    public record Configuration(Map<Item, Support> answers, List<PurposeEntry> selected) {}

    private final List<PurposeEntry> purposes;
    private final List<Proforma> proformas;
    private final List<Item> items;
    private final Formula validity;
    private final Solver solver = new Solver();
    private final int valid;
    private final List<Formula> goals;

    public Coverage(List<PurposeEntry> purposes) {
        this.purposes = List.copyOf(purposes);
        proformas = Proformas.of(purposes);
        items = proformas.stream()
                .flatMap(proforma -> Proformas.items(proforma).stream())
                .toList();
        validity = Formula.all(proformas.stream().map(Proformas::validity).toList());
        valid = solver.literal(validity, 0);
        goals = purposes.stream()
                .map(Formula::selecting)
                .distinct()
                .filter(this::possible)
                .toList();
    }

    /** Proformas that no statement can satisfy, or else the unselectable purposes and the uncovered items. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>();
        for (Proforma proforma : proformas) {
            if (!solver.canHold(solver.literal(Proformas.validity(proforma), 0))) {
                found.add(Diagnostic.error(
                        Locations.of(proforma),
                        "no statement can satisfy the proforma " + proforma.getName()
                                + ": its statuses contradict each other"));
            }
        }
        if (found.isEmpty()) {
            unselectable()
                    .forEach(entry -> found.add(Diagnostic.warning(Locations.of(entry.purpose()), whyNever(entry))));
            uncovered()
                    .forEach(item -> found.add(Diagnostic.warning(
                            Locations.of(item),
                            "no purpose covers the PICS item " + item.getName() + ": no selection depends on it")));
        }
        return found;
    }

    private String whyNever(PurposeEntry entry) {
        boolean consistent = solver.canHold(solver.literal(Formula.selecting(entry), 0));
        return "no valid PICS can select " + entry.identifier() + ": "
                + PicsText.allOf(
                        entry.selections().stream().map(Selection::getCondition).toList())
                + (consistent ? " goes against the statuses in the proforma" : " contradicts itself");
    }

    public List<PurposeEntry> unselectable() {
        Set<Formula> selectable = Set.copyOf(goals);
        return purposes.stream()
                .filter(entry -> !selectable.contains(Formula.selecting(entry)))
                .toList();
    }

    /** The items that are in scope and can be supported, but on which no selectable purpose depends. */
    public List<Item> uncovered() {
        Set<Item> covered = new HashSet<>();
        goals.forEach(goal -> covered.addAll(Solver.decisive(goal)));
        return items.stream()
                .filter(item -> !covered.contains(item) && !outOfScope(item) && possible(new Formula.Supported(item)))
                .toList();
    }

    private static boolean outOfScope(Item item) {
        return item.getStatus() instanceof FixedStatus fixed
                && StatusMark.parse(fixed.getText())
                        .filter(mark -> mark.kind() == StatusMark.Kind.OUT_OF_SCOPE)
                        .isPresent();
    }

    /** Valid statements that together select every selectable purpose; the solver proves that fewer cannot. */
    public List<Configuration> fewestConfigurations() {
        List<Formula> rivals = rivals();
        for (int count = rivals.size(); ; count++) {
            Solver together = new Solver();
            for (int statement = 0; statement < count; statement++) {
                together.requireOneOf(together.literal(validity, statement));
            }
            for (int statement = 0; statement < rivals.size(); statement++) {
                together.requireOneOf(together.literal(rivals.get(statement), statement));
            }
            for (Formula goal : goals) {
                together.requireOneOf(IntStream.range(0, count)
                        .map(statement -> together.literal(goal, statement))
                        .toArray());
            }
            if (together.canHold()) {
                return IntStream.range(0, count)
                        .mapToObj(statement -> configuration(together, statement))
                        .toList();
            }
        }
    }

    /** Goals of which no two go together. Giving each its own statement spares the solver all their permutations. */
    private List<Formula> rivals() {
        List<Formula> largest = List.of();
        Set<Formula> tried = new HashSet<>();
        for (Formula first : goals) {
            if (tried.contains(first)) {
                continue;
            }
            List<Formula> rivals = new ArrayList<>(List.of(first));
            for (Formula goal : goals) {
                if (rivals.stream()
                        .noneMatch(rival -> solver.canHold(valid, solver.literal(rival, 0), solver.literal(goal, 0)))) {
                    rivals.add(goal);
                }
            }
            tried.addAll(rivals);
            largest = rivals.size() > largest.size() ? rivals : largest;
        }
        return largest;
    }

    private Configuration configuration(Solver solved, int statement) {
        Predicate<Formula> holds = formula -> formula.given(item -> Optional.of(solved.supports(item, statement)))
                .equals(Formula.TRUE);
        Map<Item, Support> answers = new LinkedHashMap<>();
        for (Item item : items) {
            boolean applies = Proformas.cases(item).stream()
                    .noneMatch(each -> each.mark().equals(StatusMark.NOT_APPLICABLE) && holds.test(each.when()));
            Support lacking = applies ? Support.NO : Support.NOT_APPLICABLE;
            answers.put(item, solved.supports(item, statement) ? Support.YES : lacking);
        }
        return new Configuration(
                answers,
                purposes.stream()
                        .filter(entry -> holds.test(Formula.selecting(entry)))
                        .toList());
    }

    private boolean possible(Formula formula) {
        return solver.canHold(valid, solver.literal(formula, 0));
    }
}
