package org.rung.cli.internal;

import org.rung.app.Tally;
import org.rung.trace.Verdict;

/** The exit statuses of every command. */
final class ExitStatus {
    static final int OK = 0;
    /** A fail, an inconclusive or a diagnostic error. */
    static final int FINDINGS = 1;
    /** Wrong use or unreadable input. */
    static final int WRONG_USE = 2;
    /** A link or tester error, or nothing ran. */
    static final int BROKEN = 3;

    private ExitStatus() {}

    static int of(Tally tally) {
        if (!tally.anyRan() || tally.count(Verdict.ERROR) > 0) {
            return BROKEN;
        }
        return tally.count(Verdict.FAIL) + tally.count(Verdict.INCONCLUSIVE) > 0 ? FINDINGS : OK;
    }
}
