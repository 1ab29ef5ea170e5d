package org.rung.lang.pics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.model.Proforma;
import org.rung.model.pics.Answers;

class ReviewTest {
    private static final PicsFixture PICS = PicsFixture.of("""
            table "A.1" "Roles" {
              item R 1.1 "user" status o.1
              item R 1.2 "network" status o.1
            }
            exactly one of o.1
            table "A.2" "Capabilities" {
              item MC 1 "basic call" status m
              item MC 2 "overlap" status if R 1.2 then o else x
              item MC 3 "early media" requires MC 2 status o
              item MC 4 "charging" status i
            }
            table "A.3" "Limits" requires R 1.2 {
              item A.3/1 "channels" status m values 1..15, 16..30, 60 unit "channels"
              item A.3/2 "T303" status o values 3 s..5 s
              item A.3/3 "law" status o values alaw, "mu law"
            }
            """);
    private static final String CONFORMING = """
            R 1.1 = N  R 1.2 = Y  MC 1 = Y  MC 2 = Y  MC 3 = N
            A.3/1 = Y values 10..20  A.3/2 = Y values 4 s  A.3/3 = Y values alaw
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MC 1 = Y | mc1 = yes |
            4 s      | 3500 ms..5 s |
            alaw     | "MU LAW" |
            MC 1 = Y | MC 1 = N | MC 1 (basic call) is mandatory, but is not supported
            MC 1 = Y | MC 1 = N/A | MC 1 (basic call) is mandatory, but is not supported
            MC 1 = Y | `` | MC 1 (basic call) is unanswered
            MC 1 = Y | MC 1 = maybe | the answer 'maybe' to 'MC 1' is not Y, N or N/A
            MC 1 = Y | MC 1 = Y MC1 = N | duplicate answer to 'MC1': line 2 already says 'Y'
            MC 1 = Y | MC 1 = Y MC 11 = Y | unknown PICS item 'MC 11'; did you mean 'MC 1'?
            MC 1 = Y | MC 1 = Y values 3 | warning: MC 1 (basic call) asks for no value
            MC 3 = N | MC 3 = N/A | warning: MC 3 (early media) applies as MC 2 = Y, so its N/A counts as N
            Y  MC 3 = N | N MC 3 = Y | MC 3 (early media) does not apply as MC 2 = N, but is supported
            Y  MC 3 = N | N | warning: MC 3 (early media) is unanswered; it does not apply, so answer N/A
            R 1.1 = N | R 1.1 = Y | option group o.1 needs exactly one of R 1.1 and R 1.2, but R 1.1 and R 1.2 are supported
            10..20   | 10..31 | the value '10..31' of A.3/1 (channels) is out of range; it allows 1..15, 16..30, 60 channels
            10..20   | 10-20 | a value in a PICS is a number, a duration, a word or a text; a range is written 1..5
            4 s      | 4 | the value '4' of A.3/2 (T303) is out of range; it allows 3 s..5 s
            4 s      | 5001 ms | the value '5001 ms' of A.3/2 (T303) is out of range; it allows 3 s..5 s
            values alaw | `` | A.3/3 (law) needs the supported values, out of alaw, mu law
            """)
    void findsTheOneFault(String right, String wrong, String finding) {
        assertEquals(finding == null ? List.of() : List.of(finding), review(CONFORMING.replace(right, wrong)));
    }

    @Test
    void aTableThatDoesNotApplyMayBeSkipped() {
        assertEquals(
                List.of(
                        "MC 2 (overlap) is prohibited as R 1.2 = N, but is supported",
                        "option group o.1 needs exactly one of R 1.1 and R 1.2, but none is supported"),
                review("R 1.1 = N  R 1.2 = N  MC 1 = Y  MC 2 = Y  MC 3 = N"));
    }

    @Test
    void anUnansweredItemBreaksNoOtherRule() {
        assertEquals(List.of("R 1.2 (network) is unanswered"), review(CONFORMING.replace("R 1.2 = Y", "")));
    }

    @Test
    void oneFileAnswersSeveralProformas() {
        List<Proforma> both = PicsFixture.parse("""
                        proforma F { table "1" "t" { item A1 "f" status m } }
                        proforma G { table "1" "t" { item A1 "g" status x  item B1 "b" status o } }
                        """).proformas();
        Answers apart = PicsFixture.statements("statement S for F { A1 = Y } statement T for G { A1 = N B1 = Y }");
        assertEquals(List.of(), apart.review(both));
        assertEquals(List.of(), apart.review(both.subList(0, 1)));
        assertEquals(
                List.of("the statement has no answers for the proforma G; it is for F"),
                PicsFixture.messages(
                        PicsFixture.statements("statement S for F { A1 = Y }").review(both)));
        assertEquals(
                List.of(
                        "warning: A1 is an item of F and G, and this answer counts for each;"
                                + " name the proforma to answer them apart",
                        "A1 (g) is prohibited, but is supported"),
                PicsFixture.messages(PicsFixture.answers("A1 = Y B1 = Y").review(both)));
    }

    private static List<String> review(String statement) {
        return PicsFixture.messages(PicsFixture.answers(statement).review(PICS.proformas()));
    }
}
