package org.rung.report.internal.prose;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rung.core.InputException;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;

/** Puts purposes into words, and remembers the unverified dictionary entries that they name. */
public final class Narrator {
    private record Dictionary(Optional<String> protocol, List<Path> overlays) {}

    private final Map<Dictionary, Protocol> protocols = new HashMap<>();
    private final Map<String, String> doubts = new TreeMap<>();

    public Narrative of(PurposeEntry entry) {
        Vocabulary vocabulary = entry.vocabulary();
        return new Narrative(entry.purpose(), new Script(entry, vocabulary, () -> protocol(entry, vocabulary), doubts));
    }

    /** Why each entry is unverified, by its title. */
    public Map<String, String> doubts() {
        return doubts;
    }

    private Protocol protocol(PurposeEntry entry, Vocabulary vocabulary) {
        return protocols.computeIfAbsent(
                new Dictionary(vocabulary.protocol(), vocabulary.dictionaries()),
                key -> vocabulary
                        .dictionary()
                        .orElseThrow(() ->
                                new InputException(Locations.of(entry.suite()), "the suite names" + " no protocol")));
    }
}
