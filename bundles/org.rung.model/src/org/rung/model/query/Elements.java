package org.rung.model.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.Titled;

/** Walks up and down a model. */
public final class Elements {
    private Elements() {}

    /** The element itself or its nearest container of a type. */
    public static <T> Optional<T> enclosing(EObject element, Class<T> type) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            if (type.isInstance(at)) {
                return Optional.of(type.cast(at));
            }
        }
        return Optional.empty();
    }

    /** Everything of a type inside an element, in the order of the model. */
    public static <T> List<T> inside(EObject element, Class<T> type) {
        List<T> found = new ArrayList<>();
        element.eAllContents().forEachRemaining(each -> {
            if (type.isInstance(each)) {
                found.add(type.cast(each));
            }
        });
        return found;
    }

    public static <T> List<T> ofType(Collection<?> elements, Class<T> type) {
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Whether a reference leads somewhere. While a file is being edited, many do not. */
    public static boolean exists(EObject target) {
        return target != null && !target.eIsProxy();
    }

    /** The title, or else the name. */
    public static String titleOf(Titled element) {
        return element.getTitle() == null ? element.getName() : element.getTitle();
    }
}
