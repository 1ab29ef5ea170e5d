package org.rung.report.internal.prose;

import java.util.List;
import java.util.stream.Stream;

/**
 * Where a field stands.
 *
 * @param holder the message or the component: "the SETUP message"
 * @param element what prose calls the first name of the path; empty in a component, whose names are their own titles
 */
record Place(String holder, String element, List<String> path) {
    static Place in(String holder) {
        return new Place(holder, "", List.of());
    }

    Place below(String name) {
        return new Place(
                holder, element, Stream.concat(path.stream(), Stream.of(name)).toList());
    }

    Place element(String name, String noun) {
        return new Place(holder, noun, List.of(name));
    }

    /** What follows "as in" at another place: all that the two do not have in common. */
    String seenFrom(Place other) {
        String where = holder.equals(other.holder) ? holder.replaceFirst("^the ", "the earlier ") : holder;
        if (path.equals(other.path)) {
            return where;
        }
        boolean sameName =
                !other.path.isEmpty() && path.get(path.size() - 1).equals(other.path.get(other.path.size() - 1));
        return new Place(where, element, path.subList(0, path.size() - (sameName ? 1 : 0))).toString();
    }

    @Override
    public String toString() {
        if (element.isEmpty() || path.isEmpty()) {
            return English.join(" of ", String.join(".", path), holder);
        }
        String inner = String.join(".", path.subList(1, path.size()));
        return English.join(" of ", inner.isEmpty() ? "" : "the " + inner, "the " + element, holder);
    }
}
