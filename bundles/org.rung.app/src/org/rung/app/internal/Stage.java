package org.rung.app.internal;

import java.util.List;
import org.rung.engine.Benches;
import org.rung.model.Party;
import org.rung.model.Suite;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.report.RunDescription;

/** Where a run takes place: on the simulator, or on the links of a bed. */
public sealed interface Stage permits SimulatorStage, BedStage {
    RunDescription.Method method();

    String subject();

    /** @throws InputException if the suite cannot be run here. Opens nothing. */
    void check(Suite suite, Protocol protocol);

    Benches benches(Suite suite, Protocol protocol);

    static List<String> partiesOf(Suite suite) {
        return Vocabulary.ofWhole(suite).all(Party.class).stream()
                .map(Party::getName)
                .distinct()
                .toList();
    }
}
