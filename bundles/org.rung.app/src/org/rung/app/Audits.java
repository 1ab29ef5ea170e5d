package org.rung.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rung.app.internal.SimulatorStage;
import org.rung.app.internal.Stage;
import org.rung.engine.Audit;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.model.Suite;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;

/** Audits the purposes of a plan on the simulator. */
public final class Audits {
    private Audits() {}

    /** One result for each purpose that can be played, each handed to {@code progress} as well. */
    public static List<Audit.Result> of(Plan plan, Inputs inputs, Consumer<Audit.Result> progress) {
        Audit audit = new Audit();
        Stage simulator = new SimulatorStage(List.of(), List.of(), false);
        Map<Suite, Protocol> protocols = new HashMap<>();
        List<Audit.Result> results = new ArrayList<>();
        for (PurposeEntry entry : plan.purposes()) {
            if (Engine.unplayable(entry).isEmpty()) {
                Protocol protocol =
                        protocols.computeIfAbsent(entry.suite(), suite -> inputs.protocolOf(Vocabulary.ofWhole(suite)));
                Audit.Result result = audit.of(entry, protocol, inputs, simulator.benches(entry.suite(), protocol));
                progress.accept(result);
                results.add(result);
            }
        }
        return results;
    }
}
