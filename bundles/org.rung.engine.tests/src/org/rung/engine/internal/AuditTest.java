package org.rung.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.engine.internal.Plays.isup;
import static org.rung.engine.internal.Plays.message;
import static org.rung.engine.internal.Plays.release;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rung.engine.Audit;
import org.rung.engine.Benches;
import org.rung.engine.Inputs;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Protocols;

class AuditTest {
    private final Audit audit = new Audit();

    private Audit.Result audit(String steps) {
        Benches benches = now -> {
            ScriptedIut iut = isup();
            return iut.on("IAM", () -> {
                        iut.send(10, message("ACM"));
                        iut.send(3000, release(16));
                    })
                    .bench();
        };
        return audit.of(
                Plays.purpose("isup", "", "B -> A IAM " + steps, ""),
                Protocols.named("isup"),
                Inputs.DEFAULTS,
                benches);
    }

    private List<String> problems(String steps) {
        return audit(steps).findings().stream().map(Audit.Finding::problem).toList();
    }

    @Test
    void aTightPurposeNoticesEveryChange() {
        Audit.Result result = audit("A -> B ACM silence for 1 s A -> B REL { cause.value = 16 } between 1 s and 3 s");
        assertEquals(List.of(), result.findings());
        // Two drops, three changes of the cause, early and late, three extra messages in two quiet stretches.
        assertEquals(2 + 3 + 2 + 3 * 2, result.changes());
    }

    @Test
    void findsAMessageThatAnotherAlternativeDoesWithout() {
        assertEquals(
                List.of("it still passes without the ACM"),
                problems("either { A -> B ACM A -> B REL } or { A -> B REL }"));
    }

    @Test
    void findsAFieldThatAnotherAlternativeIgnores() {
        assertEquals(
                List.of(
                        "it still passes with the REL without cause",
                        "it still passes with the REL without cause.value",
                        "it still passes with the REL with another cause.value"),
                problems("A -> B ACM either { A -> B REL { cause.value = 16 } } or { A -> B REL }"));
    }

    @Test
    void findsAWindowThatAnotherAlternativeIgnores() {
        assertEquals(
                List.of("it still passes with the REL too early", "it still passes with the REL too late"),
                problems("A -> B ACM either { A -> B REL between 2 s and 4 s } or { A -> B REL }"));
    }

    @Test
    void findsAConstraintThatAlwaysHolds() {
        assertEquals(
                List.of("no value that the field can hold breaks this constraint"),
                problems("A -> B ACM A -> B REL { cause.value >= 0 }"));
    }

    @Test
    void findsTwoPurposesThatAssertTheSame() {
        assertEquals(List.of(), problems("A -> B ACM A -> B REL"));
        assertEquals(List.of("it asserts the same as T"), problems("in order { A -> B ACM } then A -> B REL"));
    }

    @Test
    void aPurposeThatDoesNotPassProvesNothing() {
        assertTrue(problems("A -> B CON").get(0).startsWith("it does not pass unchanged"));
    }

    @Test
    void aPurposeWithoutAMessageOfTheIutStillGetsChanges() {
        Benches silent = now -> isup().bench();
        PurposeEntry purpose = Plays.purpose("isup", "", "B -> A IAM silence for 5 s confirm alert at A", "");
        assertEquals(
                new Audit.Result("T", 3, List.of()),
                audit.of(purpose, Protocols.named("isup"), Inputs.DEFAULTS, silent));
    }
}
