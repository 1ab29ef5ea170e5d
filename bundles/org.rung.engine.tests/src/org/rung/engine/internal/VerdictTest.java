package org.rung.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.engine.internal.Plays.ends;
import static org.rung.engine.internal.Plays.isup;
import static org.rung.engine.internal.Plays.message;
import static org.rung.engine.internal.Plays.passes;
import static org.rung.engine.internal.Plays.play;
import static org.rung.engine.internal.Plays.release;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Request;
import org.rung.link.UpperTester.Reply;
import org.rung.trace.Deviation;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class VerdictTest {
    private static final String RESET = "B -> A RSC\nA -> B RLC";

    @Test
    void passesWhenAllThatIsDemandedComes() {
        passes(play(RESET, isup().on("RSC", message("RLC"))));
    }

    @Test
    void aWrongFieldIsNamedWithBothValuesAndItsLine() {
        Deviation deviation = ends(
                Verdict.FAIL,
                "cause.value",
                play("B -> A IAM\nA -> B REL {\ncause.value = 16 }", isup().on("IAM", release(31))));
        Deviation.Difference difference = deviation.differences().get(0);
        assertTrue(
                difference.expected().startsWith("16 ") && difference.received().startsWith("31 "),
                difference.toString());
        assertEquals(Plays.FIRST_LINE + 2, deviation.source().orElseThrow().line());
    }

    @Test
    void aFailureListsEveryAcceptableMessage() {
        String steps = "B -> A IAM optional A -> B CPG either { A -> B ACM } or { A -> B CON }";
        Deviation deviation = ends(
                Verdict.FAIL, "A sent REL where ACM or CON was expected", play(steps, isup().on("IAM", release(1))));
        assertEquals(
                List.of("CPG", "ACM", "CON"),
                deviation.expected().stream().map(Deviation.Expected::message).toList());
    }

    @Test
    void silenceFails() {
        ends(Verdict.FAIL, "no RLC came from A within 10 s", play(RESET, isup()));
    }

    @Test
    void aMessageAfterTheLastStepFails() {
        ends(
                Verdict.FAIL,
                "A sent BLO where nothing was expected",
                play(RESET, isup().on("RSC", message("RLC"), message("BLO"))));
    }

    @Test
    void theRightMessageOnAnotherCircuitFails() {
        ends(
                Verdict.FAIL,
                "expected CIC 1, received CIC 2",
                play(RESET, isup().on("RSC", message("RLC").with("cic", 2))));
    }

    @Test
    void aDeviationInThePreambleOrPostambleIsInconclusive() {
        ends(Verdict.INCONCLUSIVE, "in the preamble", play("preamble { B -> A BLO A -> B BLA } " + RESET, isup()));
        ends(
                Verdict.INCONCLUSIVE,
                "in the postamble",
                play(RESET + " postamble { B -> A BLO A -> B BLA }", isup().on("RSC", message("RLC"))));
    }

    @Test
    void aMalformedMessageFailsEvenInThePreamble() {
        ScriptedIut iut = isup();
        iut.on("BLO", () -> iut.sendOctets(1, Octets.parse("01 00 0c 09")));
        ends(Verdict.FAIL, "A sent a malformed message", play("preamble { B -> A BLO A -> B BLA } " + RESET, iut));
    }

    @Test
    void aLostLinkIsAnError() {
        ScriptedIut iut = isup();
        ends(Verdict.ERROR, "the cable is cut", play(RESET, iut.on("RSC", iut::loseLink)));
    }

    @Test
    void aDeclinedRequestIsInconclusiveEvenIfTheMessagesCame() {
        ScriptedIut iut = isup().on("call", message("IAM"))
                .replying("call", Reply.declined("no telephone"))
                .replyingAfter(Duration.ofMinutes(1));
        ends(Verdict.INCONCLUSIVE, "declined \"make a call\": no telephone", play("ask A to call A -> B IAM", iut));
    }

    @Test
    void aBrokenUpperTesterIsAnError() {
        ends(Verdict.ERROR, "broke", play("ask A to call A -> B IAM", isup().replying("call", Reply.failed("crash"))));
    }

    @Test
    void aDeniedConfirmationFailsAndADeclinedOneIsInconclusive() {
        ends(Verdict.FAIL, "denied", play("confirm alert at A", isup().replying("alert", Reply.denied(""))));
        ends(
                Verdict.INCONCLUSIVE,
                "declined",
                play("confirm alert at A", isup().replying("alert", Reply.declined(""))));
    }

    @Test
    void anOptionalConfirmationThatNobodyCanGiveIsAReservation() {
        String steps = RESET + " optional confirm alert at A";
        Outcome outcome = play(steps, isup().on("RSC", message("RLC")).replying("alert", Reply.declined("")));
        passes(outcome);
        assertEquals(List.of("The upper tester could not confirm \"maintenance is alerted\""), outcome.reservations());
        ends(
                Verdict.FAIL,
                "denied",
                play(steps, isup().on("RSC", message("RLC")).replying("alert", Reply.denied(""))));
    }

    @Test
    void aFailedTrialIsTidiedAndRestored() {
        ScriptedIut iut = isup();
        ends(Verdict.FAIL, "no RLC", play("arrange limit(5) at A " + RESET, iut));
        assertEquals(
                List.of("the hop counter is 5", Request.RESTORE.text()),
                iut.requests().stream().map(Request::text).toList());
        assertTrue(iut.tidyings() > 0);
    }

    @Test
    void aRunDoesNotEndWellIfTheIutCannotBeRestored() {
        ScriptedIut iut = isup().on("RSC", message("RLC")).replying(Request.RESTORE.name(), Reply.failed("stuck"));
        ends(Verdict.ERROR, "could not restore", play("arrange limit(5) at A " + RESET, iut));
    }

    @Test
    void aFinalStateIsCheckedOrElseReserved() {
        String states = "state Free { check { B -> A IAM A -> B ACM } } state Hidden";
        ends(
                Verdict.FAIL,
                "in the state check",
                play("", RESET + " enters Free", states, isup().on("RSC", message("RLC"))));
        Outcome outcome = play("", RESET + " enters Hidden", states, isup().on("RSC", message("RLC")));
        assertEquals(List.of("The state Hidden was not checked: no message shows it"), outcome.reservations());
    }

    @Test
    void unverifiedMarksReachTheResult() {
        Outcome outcome = play(
                "unverified \"recalled\" B -> A IAM { hopCounter.value = pixit.hops } A -> B ACM",
                isup().on("IAM", message("ACM")));
        assertEquals(List.of("Unverified: recalled", "PIXIT hops = 20 is unverified: a guess"), outcome.reservations());
    }

    @Test
    void onePassingDirectionDoesNotHideTheOther() {
        ScriptedIut iut = isup().on("RSC", message("RLC"));
        ends(Verdict.FAIL, "no RSC came from B", play("both ways", RESET, "", iut));
    }

    @Test
    void aFloodOfAllowedMessagesEndsTheTrial() {
        ScriptedIut iut = isup();
        iut.on(
                "RSC",
                () -> IntStream.rangeClosed(0, Trial.MOST_EXTRA_MESSAGES).forEach(each -> iut.send(1, message("CPG"))));
        ends(Verdict.INCONCLUSIVE, "extra messages", play("allow CPG because \"harmless\" " + RESET, iut));
    }

    @Test
    void whatTheTransportCannotDoIsNotRun() {
        ends(Verdict.NOT_RUN, "no bad check bits", play(RESET, isup().on("RSC", () -> {
            throw LinkException.beyondTransport("no bad check bits");
        })));
    }

    @Test
    void silenceOnALinkThatProvesDeadIsAnError() {
        ScriptedIut iut = isup();
        ends(Verdict.ERROR, "the cable is cut", play(RESET, iut.on("tidy", iut::reportLoss)));
    }
}
