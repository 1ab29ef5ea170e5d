package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.rung.model.FieldConstraint;
import org.rung.model.Relation;
import org.rung.model.ValueTest;

/** Words a shape with the values that it has at one point of a trial. */
record ShapeText(Evaluation evaluation) {
    /** "{ cause.value = 16 (normal call clearing) }"; empty for a shape that demands nothing. */
    String of(Shape shape) {
        List<String> parts = new ArrayList<>();
        collect(shape, "", parts);
        return parts.isEmpty() ? "" : "{ " + String.join(", ", new LinkedHashSet<>(parts)) + " }";
    }

    private void collect(Shape shape, String prefix, List<String> parts) {
        for (Shape.Element element : shape.elements()) {
            String path = prefix + element.field().name();
            String start = element.ifPresent() ? "optional " + path : path;
            FieldTests tests = new FieldTests(evaluation, element.field());
            int before = parts.size();
            element.tests().stream()
                    .map(FieldConstraint::getTest)
                    .filter(FieldTests::compares)
                    .forEach(test -> {
                        boolean equal = test instanceof ValueTest value && value.getRelation() == Relation.EQUAL;
                        parts.add(start + (equal ? " = " : " ") + tests.describe(test));
                    });
            collect(element.inner(), path + ".", parts);
            if (parts.size() == before) {
                parts.add(start + " present");
            }
        }
        shape.absences().forEach(absence -> parts.add(prefix + absence.getPath() + " absent"));
        shape.components()
                .forEach(component -> parts.add(((component.source().isIfPresent() ? "optional " : "")
                                + component.title() + " " + of(component.inner()))
                        .strip()));
    }
}
