package org.rung.app.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rung.model.Bed;
import org.rung.model.Link;

/** The links of a bed where no suite names the parties. */
public final class BedLinks {
    private BedLinks() {}

    /** Links that do not say where they lead belong together, under the bed's name. */
    public static Map<String, List<Link>> byNeighbour(Bed bed) {
        return bed.getLinks().stream()
                .collect(Collectors.groupingBy(
                        link -> Objects.requireNonNullElse(link.getNeighbour(), bed.getName()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
}
