package org.rung.engine.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rung.engine.Audit;
import org.rung.engine.Bench;
import org.rung.engine.Benches;
import org.rung.engine.Inputs;
import org.rung.engine.internal.FieldChanges.Change;
import org.rung.link.Scheduler;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;

/** Audits one purpose: each trial once as it is, then once for each change. */
public final class PurposeAudit {
    private final PurposeEntry entry;
    private final Inputs inputs;
    private final Benches benches;
    private final Script script;
    private final Set<List<String>> assertions = new HashSet<>();
    private Tamperer tamperer;
    private Scheduler clock;
    private int changes;

    public PurposeAudit(PurposeEntry entry, Protocol protocol, Inputs inputs, Benches benches) {
        this.entry = entry;
        this.inputs = inputs;
        this.benches = benches;
        script = new Script(entry, protocol, inputs);
    }

    public int changes() {
        return changes;
    }

    public Set<List<String>> assertions() {
        return assertions;
    }

    public List<Audit.Finding> run() {
        Set<Audit.Finding> findings = new LinkedHashSet<>();
        for (Variation variation : Variation.all(entry.purpose())) {
            Recording recording = new Recording(script, () -> tamperer, () -> clock.now());
            Optional<Deviation> deviation = play(variation, new Tampering.None(), recording);
            if (deviation.isPresent()) {
                return List.of(
                        finding("it does not pass unchanged: " + deviation.get().headline(), entry.purpose()));
            }
            assertions.add(recording.assertions());
            for (Change<Tampering> change : recording.changes()) {
                if (change.versions().isEmpty()) {
                    findings.add(finding("no value that the field can hold breaks this constraint", change.source()));
                } else if (change.versions().stream().allMatch(version -> stillPasses(variation, version))) {
                    findings.add(finding("it still passes " + change.description(), change.source()));
                }
            }
        }
        if (changes == 0) {
            findings.add(finding("nothing in it can be changed, so nothing shows that it can fail", entry.purpose()));
        }
        return List.copyOf(findings);
    }

    private boolean stillPasses(Variation variation, Tampering tampering) {
        changes++;
        return play(variation, tampering, Trial.Witness.NOBODY).isEmpty();
    }

    /** Each play starts at time 0, so that the times of one hold for the next. */
    private Optional<Deviation> play(Variation variation, Tampering tampering, Trial.Witness witness) {
        Benches tampered = now -> {
            Bench bench = benches.create(now);
            clock = bench.scheduler();
            tamperer = new Tamperer(tampering, clock);
            return tamperer.wrap(bench);
        };
        try (PurposePlayer player = new PurposePlayer(script.protocol(), inputs, tampered, () -> false)) {
            return player.playTrial(script, entry.purpose(), variation, event -> {}, witness);
        }
    }

    private Audit.Finding finding(String problem, EObject source) {
        return new Audit.Finding(entry.identifier(), problem, Locations.of(source));
    }
}
