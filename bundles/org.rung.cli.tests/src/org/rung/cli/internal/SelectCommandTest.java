package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectCommandTest {
    static final String SUITE = """
            proforma Caps {
              exactly one of o.1
              table "A.1" "Roles" {
                item R 1.1 "user" status o.1
                item R 1.2 "network" status o.1
                item MC 7 "clearing" status o values 1..30
              }
            }
            suite S {
              protocol isup
              pics Caps
              party A
              party B
              purpose ALWAYS { A -> B RSC  B -> A RLC }
              group User select R 1.1 {
                purpose USER { A -> B RSC  B -> A RLC }
                purpose CLEARING select MC 7 { A -> B RSC  B -> A RLC }
              }
              purpose NETWORK select R 1.2 and not MC 7 { A -> B RSC  B -> A RLC }
            }
            """;

    @TempDir
    private Path folder;

    private Path suite;

    @BeforeEach
    void writeSuite() {
        suite = Cli.write(folder.resolve("suite.rung"), SUITE);
    }

    @Test
    void standardOutputHoldsOnlyIdentifiersEvenWithReasons() {
        Cli select = select("R 1.1 = Y  R 1.2 = N  MC 7 = N", "--why").expect(0);
        assertEquals(List.of("ALWAYS", "USER"), select.lines());
        select.says("USER selected: R 1.1 holds: R 1.1 = Y", "CLEARING not selected: R 1.1 AND MC 7 does not hold");
    }

    @Test
    void anUnansweredItemIsNamedAndNeverTakenForNo() {
        Cli select = select("R 1.1 = N  R 1.2 = Y").expect(1);
        assertEquals(List.of("ALWAYS"), select.lines());
        select.says("error: MC 7 has no usable answer, and the selection of NETWORK depends on it");
    }

    @Test
    void aStatementThatFailsTheReviewSelectsWithAWarning() {
        Cli select =
                select("R 1.1 = Y  R 1.2 = Y  MC 7 = N").expect(0).says("warning: option group o.1 needs exactly one");
        assertEquals(List.of("ALWAYS", "USER", "NETWORK"), select.lines());
        Cli.rung("check", suite, "--pics", folder.resolve("answers.rung"))
                .expect(1)
                .says("error: option group o.1");
    }

    @Test
    void jsonHoldsEveryDecision() {
        JsonArray all = JsonParser.parseString(
                        select("R 1.1 = N  R 1.2 = Y", "--format", "json").out())
                .getAsJsonArray();
        assertEquals(
                List.of("selected", "not selected", "not selected", "undecided"),
                all.asList().stream()
                        .map(each -> each.getAsJsonObject().get("decision").getAsString())
                        .toList());
    }

    @Test
    void coverPrintsTheFewestConfigurations() {
        assertEquals(
                """
                Configuration 1 of 2
                  Y: R 1.1, MC 7
                  N: R 1.2
                  selects: ALWAYS, USER, CLEARING
                Configuration 2 of 2
                  Y: R 1.2
                  N: R 1.1, MC 7
                  selects: ALWAYS, NETWORK
                """.lines().toList(),
                Cli.rung("select", suite, "--cover").expect(0).lines());
    }

    @Test
    void aPurposeThatNothingCanSelectIsNamed() {
        Cli.write(suite, SUITE.replace("select MC 7", "select R 1.2"));
        Cli.rung("select", suite, "--cover").expect(1).says("no valid PICS can select CLEARING");
        Cli.rung("check", suite).says("suite.rung:17:5: warning: no valid PICS can select CLEARING: R 1.1 AND R 1.2");
    }

    @Test
    void wrongUseIsRefused() {
        Cli.rung("select", suite).expect(2).says("either --pics FILE or --cover");
        Cli.rung("select", suite, "--pics", suite).expect(2).says("there is no PICS statement in this file");
        select("R 1.1 Y").expect(2).says("answers.rung:1:21: error: expected '.', '/' or '=', but found 'Y'");
    }

    private Cli select(String answers, Object... options) {
        Path statement = Cli.write(folder.resolve("answers.rung"), "statement T { " + answers + " }");
        return Cli.rung(Stream.concat(Stream.of("select", suite, "--pics", statement), Stream.of(options))
                .toArray());
    }
}
