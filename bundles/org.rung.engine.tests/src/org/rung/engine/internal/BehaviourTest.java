package org.rung.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rung.engine.internal.Plays.ends;
import static org.rung.engine.internal.Plays.isup;
import static org.rung.engine.internal.Plays.message;
import static org.rung.engine.internal.Plays.passes;
import static org.rung.engine.internal.Plays.play;
import static org.rung.engine.internal.Plays.release;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.protocol.Message;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class BehaviourTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optional A -> B CPG A -> B ACM                              | ACM             | PASS
            optional A -> B CPG A -> B ACM                              | CPG ACM         | PASS
            optional A -> B CPG A -> B ACM                              | CPG CPG ACM     | FAIL
            optional { A -> B CPG A -> B SGM } A -> B ACM               | CPG ACM         | FAIL
            either { A -> B ACM A -> B ANM } or { A -> B ACM A -> B REL } | ACM REL       | PASS
            either { A -> B ACM A -> B ANM } or { A -> B CON }          | CON ANM         | FAIL
            either provided 1 = 2 { A -> B ACM } or { A -> B CON }      | ACM             | FAIL
            any order { A -> B BLO in order { A -> B ACM A -> B ANM } } | ACM BLO ANM     | PASS
            any order { A -> B BLO in order { A -> B ACM A -> B ANM } } | ANM ACM BLO     | FAIL
            any order { A -> B BLO A -> B ACM }                         | ACM             | FAIL
            any order { A -> B BLO A -> B ACM }                         | ACM ACM         | FAIL
            repeat 2..3 times { A -> B CPG } A -> B ANM                 | CPG ANM         | FAIL
            repeat 2..3 times { A -> B CPG } A -> B ANM                 | CPG CPG CPG ANM | PASS
            repeat 2..3 times { A -> B CPG }                            | CPG CPG CPG CPG | FAIL
            repeat { optional A -> B CPG } A -> B ANM                   | CPG CPG ANM     | PASS
            repeat 2 times as n { if n = 2 { A -> B ANM } } A -> B REL  | ANM REL         | PASS
            allow CPG because "x" A -> B ANM                            | CPG ANM CPG     | PASS
            in order { allow CPG because "x" A -> B ACM } A -> B ANM    | ACM CPG ANM     | FAIL
            either { allow CPG because "x" A -> B ACM } or { A -> B CON } | CPG CON       | FAIL
            A -> B ACM silence for 5 s                                  | ACM ANM         | FAIL
            """)
    void judgesTheOrderOfMessages(String steps, String sent, Verdict verdict) {
        Message[] answers = Arrays.stream(sent.split(" ")).map(Plays::message).toArray(Message[]::new);
        Outcome outcome = play("B -> A IAM " + steps, isup().on("IAM", answers));
        assertEquals(verdict, outcome.verdict(), outcome.reason());
    }

    @ParameterizedTest
    @CsvSource({"19999, FAIL", "20000, PASS", "30000, PASS", "30001, FAIL"})
    void aWindowIncludesItsEndsAndNothingElse(long millis, Verdict verdict) {
        ScriptedIut iut = isup();
        iut.on("IAM", () -> {
            iut.send(5000, message("ACM"));
            iut.send(millis, release(16));
        });
        Outcome outcome = play("B -> A IAM as seizure A -> B ACM A -> B REL between 20 s and 30 s since seizure", iut);
        assertEquals(verdict, outcome.verdict(), outcome.reason());
    }

    @Test
    void bothWindowsOfAnArrowMustHold() {
        ScriptedIut iut = isup();
        iut.on("IAM", () -> {
            iut.send(1000, message("ACM"));
            iut.send(25_000, release(16));
        });
        ends(
                Verdict.FAIL,
                "within 5 s",
                play("B -> A IAM as first A -> B ACM A -> B REL within 5 s and after 20 s since first", iut));
    }

    @Test
    void rungWaitsForAnOptionalMessageBeforeItsOwn() {
        ScriptedIut iut = isup().on("call", message("IAM"), message("SGM")).on("ACM", release(16));
        passes(play("ask A to call A -> B IAM optional A -> B SGM optional B -> A CPG B -> A ACM A -> B REL", iut));
        assertEquals(
                List.of("ACM"),
                iut.heard().stream().map(sent -> sent.message().type()).toList());
    }

    @Test
    void aSlowPersonSpoilsNeitherPatienceNorSilence() {
        ScriptedIut late = isup().replyingAfter(Duration.ofMinutes(2));
        passes(play("ask A to call A -> B IAM", late.on("call", () -> late.send(125_000, message("IAM")))));
        ScriptedIut noisy = isup().replyingAfter(Duration.ofMinutes(2));
        ends(
                Verdict.FAIL,
                "sent IAM",
                play("ask A to call silence for 10 s", noisy.on("call", () -> noisy.send(125_000, message("IAM")))));
    }

    @Test
    void twoNamesNeverShareACircuitUnlessOneIsNew() {
        Message[] sameCircuit = {message("IAM"), message("IAM")};
        ends(
                Verdict.FAIL,
                "connection",
                play("ask A to call A -> B IAM on x A -> B IAM on y", isup().on("call", sameCircuit)));
        passes(play(
                "ask A to call A -> B IAM on x A -> B IAM on new x",
                isup().on("call", message("IAM"), message("IAM").with("cic", 7))));
    }

    @Test
    void aConnectionCanBeCalculatedFromAnother() {
        passes(play(
                "B -> A BLO on next A -> B BLA on next",
                isup().on("BLO", message("BLA").with("cic", 2))));
    }

    @Test
    void aBareAllowanceDoesNotHideAWrongAnswer() {
        ScriptedIut iut = isup().on("IAM", release(31), release(16));
        ends(
                Verdict.FAIL,
                "cause.value",
                play("allow REL because \"x\" B -> A IAM A -> B REL { cause.value = 16 }", iut));
    }

    @Test
    void eachValueAndCaseIsATrial() {
        ScriptedIut iut = isup();
        Outcome outcome = play(
                "for cause in [1, 34]",
                "cases { case a { B -> A REL { cause.value = cause } } case b { B -> A RSC } } A -> B RLC",
                "",
                iut);
        assertEquals(4, outcome.deviations().size());
        assertEquals(
                List.of(1L, 34L),
                iut.heard().stream()
                        .flatMap(sent -> sent.message().fields().number("cause.value").stream())
                        .toList());
    }

    @Test
    void aSequenceCanBeReversedAndTakesValues() {
        String sequence = "sequence clear(cause = 16) { B -> A REL { cause.value = cause } A -> B RLC }";
        ScriptedIut iut = isup().on("REL", message("RLC"), release(41));
        passes(play("", "do clear do clear(41) reversed", sequence, iut));
        assertEquals(
                List.of("REL", "RLC"),
                iut.heard().stream().map(sent -> sent.message().type()).toList());
    }
}
