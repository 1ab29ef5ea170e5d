package org.rung.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rung.core.SourceLocation;
import org.rung.engine.internal.PurposeAudit;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocol;

/** Shows that purposes can fail: plays each again with one thing wrong at a time, and finds what still passes. */
public final class Audit {
    /** A change that still passes, a purpose that does not pass unchanged, or two purposes that assert the same. */
    public record Finding(String identifier, String problem, SourceLocation source) {}

    /** {@code changes} counts the changed trials that were played. */
    public record Result(String identifier, int changes, List<Finding> findings) {}

    private record Assertions(String protocol, Set<List<String>> trials) {}

    private final Map<Assertions, String> seen = new HashMap<>();

    /** The benches must be fresh for each trial and behave the same each time, as the simulator's do. */
    public Result of(PurposeEntry entry, Protocol protocol, Inputs inputs, Benches benches) {
        PurposeAudit audit = new PurposeAudit(entry, protocol, inputs, benches);
        List<Finding> findings = new ArrayList<>(audit.run());
        String twin = findings.isEmpty()
                ? seen.putIfAbsent(new Assertions(protocol.name(), audit.assertions()), entry.identifier())
                : null;
        if (twin != null) {
            findings.add(
                    new Finding(entry.identifier(), "it asserts the same as " + twin, Locations.of(entry.purpose())));
        }
        return new Result(entry.identifier(), audit.changes(), findings);
    }
}
