package org.rung.model.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.model.Container;
import org.rung.model.Group;
import org.rung.model.Inclusion;
import org.rung.model.Member;
import org.rung.model.Part;
import org.rung.model.Purpose;
import org.rung.model.Suite;
import org.rung.model.Take;

/** The structure of a suite, with included parts in their places. */
public final class Suites {
    private Suites() {}

    public static List<PurposeEntry> purposes(Suite suite) {
        List<PurposeEntry> entries = new ArrayList<>();
        collect(suite, List.of(suite), entries, new LinkedHashSet<>());
        return entries;
    }

    /** The purposes that an entry of a campaign takes, in its order. */
    public static List<PurposeEntry> taken(Take take) {
        List<PurposeEntry> all = purposes(take.getSuite());
        if (take.getPurposes().isEmpty()) {
            return all;
        }
        Map<Purpose, PurposeEntry> entries =
                all.stream().collect(Collectors.toMap(PurposeEntry::purpose, entry -> entry));
        return take.getPurposes().stream()
                .map(entries::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public static List<Part> includedParts(Suite suite) {
        Set<Part> parts = new LinkedHashSet<>();
        collect(suite, List.of(suite), new ArrayList<>(), parts);
        return List.copyOf(parts);
    }

    /** A part is entered once only, so a circle of inclusions, which validation reports, still ends. */
    private static void collect(Suite suite, List<Container> path, List<PurposeEntry> entries, Set<Part> parts) {
        for (Member member : path.get(path.size() - 1).getMembers()) {
            if (member instanceof Purpose purpose) {
                entries.add(new PurposeEntry(suite, path, purpose));
            } else if (member instanceof Group group) {
                collect(suite, longer(path, group), entries, parts);
            } else if (member instanceof Inclusion inclusion
                    && Elements.exists(inclusion.getPart())
                    && parts.add(inclusion.getPart())) {
                collect(suite, longer(path, inclusion.getPart()), entries, parts);
            }
        }
    }

    private static List<Container> longer(List<Container> path, Container next) {
        return Stream.concat(path.stream(), Stream.of(next)).toList();
    }
}
