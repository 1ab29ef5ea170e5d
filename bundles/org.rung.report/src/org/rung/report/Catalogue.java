package org.rung.report;

import java.util.List;
import java.util.stream.Stream;
import org.rung.model.Exemption;
import org.rung.model.Input;
import org.rung.model.Proforma;
import org.rung.model.Suite;
import org.rung.model.Unit;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;

/**
 * The purposes that a document is about.
 *
 * @param units the suites, or the one campaign
 * @param purposes in the order in which they run
 * @param exemptions the tests that a campaign lists as not applicable
 */
public record Catalogue(String title, List<Unit> units, List<PurposeEntry> purposes, List<Exemption> exemptions) {
    /** The suites that are units, or else those that the campaign's purposes come from. */
    public List<Suite> suites() {
        return Stream.concat(
                        Elements.ofType(units, Suite.class).stream(),
                        purposes.stream().map(PurposeEntry::suite))
                .distinct()
                .toList();
    }

    /** The PIXIT items of those suites. */
    public List<Input> inputs() {
        return suites().stream()
                .flatMap(suite -> Vocabulary.ofWhole(suite).all(Input.class).stream())
                .distinct()
                .toList();
    }

    public List<Proforma> proformas() {
        return Stream.concat(
                        suites().stream().flatMap(suite -> Vocabulary.of(suite).proforma().stream()),
                        Proformas.of(purposes).stream())
                .distinct()
                .toList();
    }
}
