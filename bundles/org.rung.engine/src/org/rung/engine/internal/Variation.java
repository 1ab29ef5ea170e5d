package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rung.engine.Inputs;
import org.rung.model.Case;
import org.rung.model.Cases;
import org.rung.model.Expression;
import org.rung.model.Purpose;
import org.rung.model.Variant;
import org.rung.model.query.Elements;
import org.rung.protocol.Value;

/** What sets one trial of a purpose apart: the direction, a value for each variant, and a choice among cases. */
record Variation(boolean interchanged, Map<Variant, Expression> values, Map<Cases, Case> cases) {
    static final Variation OPEN = new Variation(false, Map.of(), Map.of());

    /** Every trial of a purpose. */
    static List<Variation> all(Purpose purpose) {
        List<Variation> all = new ArrayList<>(OPEN.withEachValue(purpose));
        if (purpose.isBothWays()) {
            all.addAll(new Variation(true, Map.of(), Map.of()).withEachValue(purpose));
        }
        List<Variation> variations = all;
        for (Cases cases : Elements.inside(purpose, Cases.class)) {
            variations = variations.stream()
                    .flatMap(variation -> variation.withEach(cases))
                    .toList();
        }
        return variations;
    }

    /** This variation with each combination of values for the variants that it leaves open. */
    List<Variation> withEachValue(Purpose purpose) {
        List<Variation> variations = List.of(this);
        for (Variant variant : purpose.getVariants()) {
            if (!values.containsKey(variant)) {
                variations = variations.stream()
                        .flatMap(each -> variant.getValues().stream()
                                .map(value ->
                                        new Variation(interchanged, Bindings.plus(each.values, variant, value), cases)))
                        .toList();
            }
        }
        return variations;
    }

    private Stream<Variation> withEach(Cases choice) {
        boolean reached =
                Elements.enclosing(choice, Case.class).map(cases::containsValue).orElse(true);
        return reached
                ? choice.getCases().stream()
                        .map(each -> new Variation(interchanged, values, Bindings.plus(cases, choice, each)))
                : Stream.of(this);
    }

    /** "A under test, case B, cause = 34". */
    String label(Purpose purpose, String underTest, Inputs inputs) {
        List<String> labels = labels(inputs::evaluate);
        if (purpose.isBothWays()) {
            labels.add(0, underTest + " under test");
        }
        return String.join(", ", labels);
    }

    /** "case B", "cause = 34"; the direction is not among them. */
    List<String> labels(Function<Expression, Value> valueOf) {
        List<String> labels = new ArrayList<>();
        cases.values()
                .forEach(each -> labels.add(
                        "case " + each.getName() + (each.getTitle() == null ? "" : " (" + each.getTitle() + ")")));
        values.forEach((variant, value) ->
                labels.add(variant.getName() + " = " + valueOf.apply(value).plain()));
        return labels;
    }
}
