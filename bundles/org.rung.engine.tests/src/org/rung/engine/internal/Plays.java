package org.rung.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rung.engine.Bench;
import org.rung.engine.Benches;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.protocol.Message;
import org.rung.trace.Deviation;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** Plays a purpose that a test writes, on an IUT that plays party A. */
final class Plays {
    /** The line of the file on which the steps begin. */
    static final int FIRST_LINE = 2;

    private static final String DECLARATIONS = """
            party A party B connection x connection y connection next = x + 1
            action call "make a call"
            condition limit(hops) "the hop counter is {hops}"
            observation alert "maintenance is alerted"
            input hops : number "Hops" = 20 marked unverified "a guess"
            """;

    private Plays() {}

    static PurposeEntry purpose(String protocol, String header, String steps, String declarations) {
        Path file = Path.of("test.rung");
        String text = "suite Test { protocol " + protocol + " purpose T " + header + " {\n" + steps + "\n}\n"
                + DECLARATIONS + declarations + "\n}";
        Sources sources = new Sources(Map.of(file, text));
        assertEquals(List.of(), sources.diagnostics(List.of(file)));
        return Suites.purposes((Suite) sources.units(file).get(0)).get(0);
    }

    static Outcome play(String steps, ScriptedIut iut) {
        return play("", steps, "", iut);
    }

    static Outcome play(String header, String steps, String declarations, ScriptedIut iut) {
        Benches kept = new Benches() {
            @Override
            public Bench create(long now) {
                return iut.bench();
            }

            @Override
            public boolean freshForEachTrial() {
                return false;
            }
        };
        try (Engine engine = new Engine(iut.protocol(), Inputs.DEFAULTS, kept, () -> false)) {
            return engine.run(purpose(iut.protocol().name(), header, steps, declarations), 0, event -> {});
        }
    }

    static ScriptedIut isup() {
        return new ScriptedIut("isup");
    }

    static ScriptedIut qsig() {
        return new ScriptedIut("qsig");
    }

    static Message message(String type) {
        return Message.of(type);
    }

    static Message release(int cause) {
        return Message.of("REL").with("cause.value", cause);
    }

    static void passes(Outcome outcome) {
        assertEquals(Verdict.PASS, outcome.verdict(), outcome.reason());
    }

    static Deviation ends(Verdict verdict, String reason, Outcome outcome) {
        assertEquals(verdict, outcome.verdict(), outcome.reason());
        assertTrue(outcome.reason().contains(reason), outcome.reason());
        return outcome.decisive().orElseThrow();
    }
}
