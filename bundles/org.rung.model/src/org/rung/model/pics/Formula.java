package org.rung.model.pics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rung.model.Conjunction;
import org.rung.model.Disjunction;
import org.rung.model.Item;
import org.rung.model.ItemReference;
import org.rung.model.Negation;
import org.rung.model.Predicate;
import org.rung.model.query.PurposeEntry;

/** A Boolean formula over "this item is supported". Its factories fold constants away. */
sealed interface Formula {
    Formula TRUE = new All(List.of());
    Formula FALSE = new Not(TRUE);

    record Supported(Item item) implements Formula {}

    record Not(Formula operand) implements Formula {}

    record All(List<Formula> operands) implements Formula {}

    /** True if there is no predicate. */
    static Formula of(Predicate predicate) {
        if (predicate instanceof ItemReference reference) {
            return new Supported(reference.getItem());
        }
        if (predicate instanceof Negation negation) {
            return of(negation.getOperand()).negated();
        }
        if (predicate instanceof Conjunction both) {
            return of(both.getLeft()).and(of(both.getRight()));
        }
        if (predicate instanceof Disjunction either) {
            return any(List.of(of(either.getLeft()), of(either.getRight())));
        }
        return TRUE;
    }

    static Formula selecting(PurposeEntry entry) {
        return all(entry.selections().stream()
                .map(selection -> of(selection.getCondition()))
                .toList());
    }

    static Formula all(List<Formula> operands) {
        List<Formula> flat = new ArrayList<>();
        for (Formula operand : operands) {
            if (operand.equals(FALSE)) {
                return FALSE;
            }
            flat.addAll(operand instanceof All inner ? inner.operands() : List.of(operand));
        }
        return flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    static Formula any(List<Formula> operands) {
        return all(operands.stream().map(Formula::negated).toList()).negated();
    }

    default Formula and(Formula other) {
        return all(List.of(this, other));
    }

    default Formula implies(Formula other) {
        return and(other.negated()).negated();
    }

    default Formula negated() {
        return this instanceof Not not ? not.operand() : new Not(this);
    }

    /** What is left of the formula once the known answers are filled in. */
    default Formula given(Function<Item, Optional<Boolean>> known) {
        if (this instanceof Supported supported) {
            return known.apply(supported.item()).map(yes -> yes ? TRUE : FALSE).orElse(this);
        }
        if (this instanceof Not not) {
            return not.operand().given(known).negated();
        }
        return all(
                ((All) this).operands().stream().map(each -> each.given(known)).toList());
    }

    default Formula given(Item item, boolean supported) {
        return given(each -> each == item ? Optional.of(supported) : Optional.empty());
    }

    /** The items that the formula names, each once. */
    default List<Item> items() {
        return mentions().distinct().toList();
    }

    default Stream<Item> mentions() {
        if (this instanceof Supported supported) {
            return Stream.of(supported.item());
        }
        return this instanceof Not not
                ? not.operand().mentions()
                : ((All) this).operands().stream().flatMap(Formula::mentions);
    }
}
