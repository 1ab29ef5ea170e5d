package org.rung.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rung.model.Container;
import org.rung.model.Group;
import org.rung.model.Purpose;
import org.rung.model.Selectable;
import org.rung.model.Selection;
import org.rung.model.Specification;
import org.rung.model.Suite;

/** A purpose where it stands in a suite. {@code enclosing} runs from the suite down to the innermost group or part. */
public record PurposeEntry(Suite suite, List<Container> enclosing, Purpose purpose) {
    public String identifier() {
        return purpose.getName();
    }

    /** Empty if the purpose has none. */
    public String title() {
        return Objects.requireNonNullElse(purpose.getTitle(), "");
    }

    public List<Group> groups() {
        return Elements.ofType(enclosing, Group.class);
    }

    public Vocabulary vocabulary() {
        return Vocabulary.of(
                suite, Elements.enclosing(purpose, Specification.class).orElse(suite));
    }

    /** Everything that encloses the purpose, outermost first, and the purpose itself. */
    public List<Selectable> levels() {
        List<Selectable> levels = new ArrayList<>(enclosing);
        levels.add(purpose);
        return levels;
    }

    /** A statement selects the purpose if all of these hold. */
    public List<Selection> selections() {
        return levels().stream()
                .map(Selectable::getSelection)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Why the purpose, or something that encloses it, is not known for certain. */
    public List<String> unverified() {
        return levels().stream()
                .flatMap(level -> level.getUnverified().stream())
                .toList();
    }
}
