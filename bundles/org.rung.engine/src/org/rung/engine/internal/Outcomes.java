package org.rung.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.model.Arrow;
import org.rung.model.Party;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Reach;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The beginning and the end of a purpose, whether it is played or watched. */
final class Outcomes {
    private static final List<Verdict> WORST_FIRST =
            List.of(Verdict.FAIL, Verdict.ERROR, Verdict.INCONCLUSIVE, Verdict.NOT_RUN);

    private Outcomes() {}

    static Event started(PurposeEntry entry, long time) {
        List<Event.Party> parties = lifelines(entry).stream()
                .map(party -> new Event.Party(party.getName(), Elements.titleOf(party)))
                .toList();
        return new Event.PurposeStarted(time, entry.identifier(), entry.title(), parties);
    }

    /** The parties that the purpose involves. The first has an interface to each other one, so it stands between two. */
    private static List<Party> lifelines(PurposeEntry entry) {
        List<Party> parties = new ArrayList<>(entry.vocabulary().all(Party.class));
        if (parties.size() > 2) {
            Set<Party> involved = Reach.of(entry.purpose(), Arrow.class).stream()
                    .flatMap(arrow -> Stream.of(arrow.getSender(), arrow.getReceiver()))
                    .collect(Collectors.toSet());
            parties.subList(1, parties.size()).retainAll(involved);
        }
        if (parties.size() > 2) {
            Collections.swap(parties, 0, 1);
        }
        return parties;
    }

    /** The first of the worst deviations decides; without any, the purpose has passed. */
    static Outcome of(PurposeEntry entry, List<Deviation> deviations, List<String> reservations, Duration duration) {
        Optional<Deviation> decisive =
                deviations.stream().min(Comparator.comparingInt(each -> WORST_FIRST.indexOf(each.verdict())));
        return new Outcome(
                entry.identifier(),
                entry.title(),
                decisive.map(Deviation::verdict).orElse(Verdict.PASS),
                decisive.map(Deviation::headline).orElse(""),
                List.copyOf(deviations),
                reservations,
                duration);
    }
}
