package org.rung.app;

import java.util.List;
import java.util.StringJoiner;
import org.rung.core.Names;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The outcomes of a run, counted. */
public record Tally(List<Outcome> outcomes) {
    public long count(Verdict verdict) {
        return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
    }

    public boolean anyRan() {
        return outcomes.stream().anyMatch(outcome -> outcome.verdict().wasRun());
    }

    /** "9 passed, 1 failed, 2 not selected". */
    @Override
    public String toString() {
        StringJoiner text =
                new StringJoiner(", ").add(count(Verdict.PASS) + " passed").add(count(Verdict.FAIL) + " failed");
        for (Verdict verdict : Verdict.values()) {
            if (verdict != Verdict.PASS && verdict != Verdict.FAIL && count(verdict) > 0) {
                text.add(
                        verdict == Verdict.ERROR
                                ? Names.count(count(verdict), "error")
                                : count(verdict) + " " + verdict);
            }
        }
        return text.toString();
    }
}
