package org.rung.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rung.engine.internal.Plays.ends;
import static org.rung.engine.internal.Plays.isup;
import static org.rung.engine.internal.Plays.message;
import static org.rung.engine.internal.Plays.passes;
import static org.rung.engine.internal.Plays.play;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.protocol.Message;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Value;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

class ContentTest {
    private static final String ENQUIRY =
            "B -> A FACILITY { ctmiEnquiry invoke { pisnNumber.digits = \"1\" } } A -> B FACILITY ";

    private static Message call() {
        Message iam = message("IAM").with("calledPartyNumber.digits", "3941234").with("hopCounter.value", 19);
        return new Message(
                "IAM", iam.fields().plus("genericNumber", number(5, "11")).plus("genericNumber", number(6, "22")));
    }

    private static Value number(int qualifier, String digits) {
        return Value.Group.EMPTY.with("qualifier", qualifier).with("digits", digits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hopCounter.value < pixit.hops                                | PASS
            hopCounter.value < pixit.hops - 1                            | FAIL
            hopCounter.value in [1, 18..19]                              | PASS
            hopCounter.value in 1..18                                    | FAIL
            hopCounter.value != 19                                       | FAIL
            callingPartyNumber.digits != "1"                             | FAIL
            calledPartyNumber.digits starts with "394"                   | PASS
            calledPartyNumber.digits starts with "941"                   | FAIL
            hopCounter absent                                            | FAIL
            collectCallRequest present                                   | FAIL
            optional callingPartyNumber.digits = "1"                     | PASS
            optional hopCounter.value = 1                                | FAIL
            genericNumber { qualifier = 6, digits = "22" }               | PASS
            genericNumber { qualifier = 6, digits = "11" }               | FAIL
            genericNumber.qualifier = 6, genericNumber.digits = "11"     | FAIL
            genericNumber { qualifier = 6 } genericNumber { qualifier = 5 } | PASS
            """)
    void judgesFields(String constraints, Verdict verdict) {
        Outcome outcome = play("ask A to call A -> B IAM { " + constraints + " }", isup().on("call", call()));
        assertEquals(verdict, outcome.verdict(), outcome.reason());
    }

    @Test
    void aCapturedValueIsComparedAndSent() {
        String steps =
                "ask A to call A -> B IAM { calledPartyNumber as called } B -> A ANM { connectedNumber.digits = called.digits }"
                        + " A -> B IAM on y { calledPartyNumber = called }";
        ScriptedIut iut =
                isup().on("call", call()).on("ANM", call().with("cic", 2).with("calledPartyNumber.digits", "5"));
        ends(Verdict.FAIL, "calledPartyNumber", play(steps, iut));
        assertEquals(
                Optional.of("3941234"), iut.heard().get(0).message().fields().text("connectedNumber.digits"));
    }

    @Test
    void rungSendsDefaultsUnderWhatTheArrowSays() {
        String usual = "default IAM { calledPartyNumber.digits = \"812\", optional hopCounter.value = 9,"
                + " optional callingPartyNumber.digits = \"7\" }";
        ScriptedIut iut = isup().on("IAM", message("ACM"));
        passes(play(
                "",
                "B -> A IAM { calledPartyNumber.digits starts with \"394\", hopCounter present } A -> B ACM",
                usual,
                iut));
        Value.Group sent = iut.heard().get(0).message().fields();
        assertEquals(Optional.of("394812"), sent.text("calledPartyNumber.digits"));
        assertEquals(Optional.of(9L), sent.number("hopCounter.value"));
        assertFalse(sent.has("callingPartyNumber"));
    }

    @Test
    void anArrowThatRungCannotSatisfyIsAnError() {
        String steps = "B -> A IAM { hopCounter.value > 5, hopCounter.value < 3 } A -> B ACM";
        ends(Verdict.ERROR, "Rung's own IAM is not as the arrow says", play(steps, isup().on("IAM", message("ACM"))));
    }

    @Test
    void anAnswerMustCarryTheInvokeId() {
        String steps = ENQUIRY + "{ ctmiEnquiry error notAvailable }";
        passes(play(steps, answering(id -> List.of(error(id, "notAvailable")))));
        ends(Verdict.FAIL, "for invoke id", play(steps, answering(id -> List.of(error(id + 1, "notAvailable")))));
        ends(Verdict.FAIL, "locationNotKnown", play(steps, answering(id -> List.of(error(id, "locationNotKnown")))));
    }

    @Test
    void twoAnswersToOneInvokeFail() {
        ScriptedIut iut = answering(id -> List.of(error(id, "notAvailable"), error(id, "locationNotKnown")));
        ends(Verdict.FAIL, "ctmiEnquiry", play(ENQUIRY + "{ ctmiEnquiry error notAvailable }", iut));
    }

    @Test
    void anEmptyResultDoesNotAnswerAnOperationThatReturnsSomething() {
        ScriptedIut iut = answering(
                id -> List.of(new Component(Kind.RESULT, Optional.of(id), Optional.empty(), Value.Group.EMPTY)));
        ends(Verdict.FAIL, "ctmiEnquiry", play(ENQUIRY + "{ ctmiEnquiry result }", iut));
    }

    private static Component error(long id, String name) {
        return new Component(Kind.ERROR, Optional.of(id), Optional.of(name), Value.Group.EMPTY);
    }

    private static ScriptedIut answering(Function<Long, List<Component>> answer) {
        ScriptedIut iut = Plays.qsig();
        Operations operations = iut.protocol().operations().orElseThrow();
        return iut.on("FACILITY", () -> {
            long id = operations
                    .componentsOf(iut.heard().get(0).message())
                    .get(0)
                    .invokeId()
                    .orElseThrow();
            iut.send(1, operations.attach(message("FACILITY"), answer.apply(id)));
        });
    }
}
