package org.rung.engine.internal;

import org.rung.trace.Verdict;

/** The part of a trial that a step belongs to. */
enum Phase {
    PREAMBLE("preamble", Verdict.INCONCLUSIVE),
    BODY("test body", Verdict.FAIL),
    CHECK("state check", Verdict.FAIL),
    POSTAMBLE("postamble", Verdict.INCONCLUSIVE);

    private final String title;
    private final Verdict onDeviation;

    Phase(String title, Verdict onDeviation) {
        this.title = title;
        this.onDeviation = onDeviation;
    }

    String title() {
        return title;
    }

    Verdict onDeviation() {
        return onDeviation;
    }
}
