package org.rung.lang.internal.ide;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rung.lang.internal.Candidates;
import org.rung.lang.services.Category;
import org.rung.model.Arrow;
import org.rung.model.Callable;
import org.rung.model.FieldConstraint;
import org.rung.model.Input;
import org.rung.model.Item;
import org.rung.model.Purpose;
import org.rung.model.Repeat;
import org.rung.model.Titled;
import org.rung.model.pics.PicsText;

/** Says what the names that users declare stand for. */
final class DeclaredTerms {
    private DeclaredTerms() {}

    static Term of(EObject element) {
        String name = Declared.nameOf(element);
        Category category = Colouring.of(element.eClass());
        String title = element instanceof Titled titled ? titled.getTitle() : null;
        if (element instanceof Item item) {
            return Term.of(
                    name,
                    category,
                    title,
                    labelled("Status", item.getStatus()),
                    labelled("Requires", item.getPrerequisite()),
                    labelled("Values", PicsText.allowedValues(item)),
                    labelled("Clause", item.getClause()),
                    item.getNote());
        }
        if (element instanceof Input input) {
            return Term.of(
                    name,
                    category,
                    title,
                    labelled("Type", input.getType()),
                    labelled("Default", input.getDefaultValue()),
                    labelled("Placeholder", input.getPlaceholder()),
                    labelled("Unverified", input.getUnverified()));
        }
        if (element instanceof Callable callee) {
            String parameters =
                    callee.getParameters().stream().map(DeclaredTerms::source).collect(Collectors.joining(", "));
            return Term.of(name, category, title, labelled("Parameters", parameters));
        }
        if (element instanceof Purpose purpose) {
            return Term.of(name, category, title, purpose.getObjective(), labelled("Clause", purpose.getClause()));
        }
        return Term.of(name, category, title == null ? role(element) : title);
    }

    private static String role(EObject element) {
        if (element instanceof FieldConstraint constraint) {
            return "captured from " + constraint.getPath();
        }
        if (element instanceof Arrow arrow) {
            return "the time of " + arrow.getMessage();
        }
        return element instanceof Repeat ? "the count of repetitions" : Candidates.noun(element.eClass());
    }

    private static String labelled(String label, EObject part) {
        return part == null ? "" : labelled(label, source(part));
    }

    static String labelled(String label, String text) {
        return text == null || text.isEmpty() ? "" : label + ": " + text;
    }

    /** As the author wrote it, so that it can be shown whatever is wrong in it. */
    private static String source(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
    }
}
