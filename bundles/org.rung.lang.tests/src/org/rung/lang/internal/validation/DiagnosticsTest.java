package org.rung.lang.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.InputException;
import org.rung.lang.Problem;
import org.rung.lang.Sources;

class DiagnosticsTest {
    private static final Path FILE = Path.of("test.rung");
    private static final String RESET = " B -> A RSC A -> B RLC ";

    private static List<Problem> problems(String text) {
        return new Sources(Map.of(FILE, text)).problems(FILE);
    }

    /** Asserts that the text has one problem, which marks {@code token} and holds {@code message}. */
    private static void reports(String text, String token, String message) {
        List<Problem> problems = problems(text);
        assertEquals(1, problems.size(), problems::toString);
        Problem problem = problems.get(0);
        assertTrue(
                problem.diagnostic().message().contains(message),
                problem.diagnostic().message());
        assertEquals(token, text.substring(problem.offset(), problem.offset() + problem.length()));
    }

    private static String suite(String protocol, String contents) {
        return "suite S { protocol " + protocol + " party A side network party B connection x " + contents + " }";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A -> B IMA                                | IMA        | unknown message 'IMA' in ISUP; did you mean 'IAM'?
            A -> B REL { cause.vlaue = 1 }            | cause.vlaue | unknown field 'vlaue' in cause; did you mean 'value'?
            A -> B RLC { hopCounter present }         | hopCounter | the parameter 'hopCounter' is not allowed in RLC
            A -> B REL { cause.location = usr }       | usr        | unknown value 'usr' for location; did you mean 'user'?
            A -> B REL { cause.value = 128 }          | 128        | holds a number from 0 to 127, not 128
            A -> B IAM { calledPartyNumber.digits = 8 } | 8        | holds a text in quotes, not 8
            A -> B REL { cause = 16 }                 | 16         | holds fields of its own
            A -> B REL { cause.value starts with "1" } | starts with "1" | cannot be tested like this
            A -> B REL { cause absent }               | cause      | is mandatory; write 'invalid'
            A -> C RLC                                | C          | unknown party 'C'
            A -> A RLC                                | A          | must go to another party
            A -> B RLC on z                           | z          | unknown connection 'z'
            A -> B RLC within 5                       | 5          | must be a duration
            A -> B RLC within pixit.T7                | T7         | unknown PIXIT input 'T7'
            A -> B RLC between 2 s and 1 s            | between 2 s and 1 s | ends before it begins
            A -> B RLC within 1 s + 1                 | +          | units of 1 s + 1 do not agree
            optional B -> A RSC as a A -> B RLC within 1 s since a | within 1 s since a | is sure to be labelled 'a'
            A -> B REL { cause.value = c } A -> B REL { cause.value as c } | c | 'c' is used before
            optional A -> B REL { cause.value as c } A -> B REL { cause.value = c } | c | 'c' is used before
            A -> B REL { cause.value as x }           | x          | already names
            A -> B RLC if casue = 1 { }               | casue      | unknown name 'casue'
            B -> A RSC optional A -> B RLC            | P          | could not fail
            preamble A -> B RSC B -> A RLC wait 1 s   | P          | could not fail
            either { A -> B RSC } or { B -> A RSC }   | P          | could not fail
            note "nothing"                            | P          | has no steps
            objective "a" objective "b" A -> B RLC    | "b"        | may stand only once
            """)
    void checksIsupSteps(String steps, String token, String message) {
        reports(suite("isup", "purpose P { " + steps + " }"), token, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A -> B FACILITY { withdrawLGH invoke }    | withdrawLGH | did you mean 'withdrawLHG'?
            A -> B STATUS_ENQUIRY { withdrawLHG invoke } | withdrawLHG | cannot carry an operation
            A -> B FACILITY { withdrawLHG result }    | withdrawLHG result | which B has not invoked
            A -> B FACILITY { withdrawLHG invoke } A -> B FACILITY { withdrawLHG reject } | withdrawLHG reject | B has not invoked
            enters U10 on x                           | U10        | the network side has no call state U10
            enters N99 on x                           | N99        | unknown call state 'N99'
            """)
    void checksOperationsAndStates(String steps, String token, String message) {
        reports(suite("dss1", "purpose P { " + steps + " }"), token, message);
    }

    @Test
    void anErrorBelongsToItsOperation() {
        String steps =
                "B -> A FACILITY { cancelWithdrawLHG invoke } A -> B FACILITY { cancelWithdrawLHG error notSubscribed }";
        reports(suite("dss1", "purpose P { " + steps + " }"), "notSubscribed", "is not an error of cancelWithdrawLHG");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            party A                                        | A      | the party 'A' is already declared
            connection y : trunk                           | trunk  | unknown kind of connection
            connection y = y + 1                           | y      | unknown connection 'y' before this one
            input t : duration "T" = 5                     | 5      | takes a duration
            input t : number "T" = 9 in 1..5               | 9      | it may be 1..5
            input t : number "T" = pixit.t                 | t      | declared before it
            sequence q { do q }                            | q      | uses itself
            sequence q(a) { } sequence r { do q }          | do q   | needs a value for 'a'
            sequence q { } sequence r { do q(1) }          | 1      | takes 0 values
            action go "go" sequence r { arrange go at A }  | go     | 'go' is an action
            action go "go {where}"                         | "go {where}" | unknown parameter 'where'
            document { verison "1" }                       | verison | did you mean 'version'?
            """)
    void checksDeclarations(String declarations, String token, String message) {
        reports(suite("isup", declarations), token, message);
    }

    @Test
    void identifiersFollowTheSchemeAndAreUnique() {
        String start = "naming \"<ss>_<group>_<nn>\" group G { purpose S_G_01 {" + RESET + "} purpose ";
        reports(
                suite("isup", start + "S_G_01 {" + RESET + "} }"),
                "S_G_01",
                "already used at line 1; the next free one is S_G_02");
        reports(suite("isup", start + "S_H_02 {" + RESET + "} }"), "S_H_02", "does not follow the naming scheme");
    }

    @Test
    void bothWaysMustObserveEachParty() {
        reports(suite("isup", "purpose P both ways { A -> B RSC }"), "P", "anything of B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            import "missing.rung"                                         | "missing.rung" | no such file
            suite S { protocol isop }                                     | isop   | did you mean 'isup'?
            bed B { link L over udb { } }                                 | udb    | did you mean 'udp'?
            bed B { link L over udp { local = 1 } }                       | L      | needs the setting 'remote'
            bed B { link L over udp { local = 1 remote = 70000 } }        | remote | must be a port
            bed B { link L over udp { local = 1 remote = 2 remot = 3 } }  | remot  | unknown setting
            pixit P { a = 1 a = 2 }                                       | a      | given twice
            """)
    void checksOtherUnits(String text, String token, String message) {
        reports(text, token, message);
    }

    @Test
    void keywordsCanBeNames() {
        assertEquals(
                List.of(),
                problems(suite(
                        "isup",
                        "connection link input value : number \"v\" = 1 action check \"c\" purpose test {"
                                + " ask A to check A -> B REL on link { cause.value = pixit.value as result } }")));
    }

    @ParameterizedTest
    @CsvSource({"'optional ', 300", "'optional ', 100000", "'in order { ', 100000"})
    void deepNestingIsRefusedEachTime(String opening, int depth) {
        Sources sources =
                new Sources(Map.of(FILE, suite("isup", "purpose P { " + opening.repeat(depth) + RESET + "}")));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertTrue(assertThrows(InputException.class, () -> sources.units(FILE))
                    .problem()
                    .contains("limit of 200"));
        }
    }
}
