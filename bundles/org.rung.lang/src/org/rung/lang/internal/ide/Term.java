package org.rung.lang.internal.ide;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rung.lang.services.Category;

/** A name that may stand somewhere, and what it means. Completion offers terms, and hover shows the one that is there. */
record Term(String name, Category category, String title, List<String> details) {
    /** Leaves out the details that are null or empty. */
    static Term of(String name, Category category, String title, String... details) {
        return new Term(
                name,
                category,
                Objects.requireNonNullElse(title, ""),
                Stream.of(details)
                        .filter(detail -> detail != null && !detail.isEmpty())
                        .toList());
    }

    static Stream<Term> values(List<String> names, String title) {
        return names.stream().map(name -> of(name, Category.VALUE, title));
    }
}
