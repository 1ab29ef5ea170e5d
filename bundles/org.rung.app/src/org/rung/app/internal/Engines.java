package org.rung.app.internal;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.model.Suite;
import org.rung.protocol.Protocol;

/** Keeps one engine at a time, because the suites of a campaign use the same links in turn. */
public final class Engines implements AutoCloseable {
    private final Stage stage;
    private final Inputs inputs;
    private final Map<Suite, Protocol> protocols;
    private final BooleanSupplier stopRequested;
    private Suite current;
    private Engine engine;

    public Engines(Stage stage, Inputs inputs, Map<Suite, Protocol> protocols, BooleanSupplier stopRequested) {
        this.stage = stage;
        this.inputs = inputs;
        this.protocols = protocols;
        this.stopRequested = stopRequested;
    }

    public Engine of(Suite suite) {
        if (suite != current) {
            close();
            current = suite;
            engine =
                    new Engine(protocols.get(suite), inputs, stage.benches(suite, protocols.get(suite)), stopRequested);
        }
        return engine;
    }

    @Override
    public void close() {
        if (engine != null) {
            engine.close();
        }
    }
}
