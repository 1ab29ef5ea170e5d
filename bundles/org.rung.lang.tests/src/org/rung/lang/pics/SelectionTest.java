package org.rung.lang.pics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.model.pics.Coverage;
import org.rung.model.pics.Decision;
import org.rung.model.query.PurposeEntry;

class SelectionTest {
    private static final String ITEMS = """
            table "1" "t" {
              item A "a" status o
              item B "b" status o
              item C "c" requires A status o
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A and not B    | A = Y B = N/A | SELECTED     | A AND NOT B holds: A = Y, B = N/A
            A and B        | A = N         | NOT_SELECTED | A AND B does not hold: A = N, B unanswered
            not B          | A = Y         | UNDECIDED    | NOT B depends on B, which has no usable answer
            not A          | A = perhaps   | UNDECIDED    | NOT A depends on A, which has no usable answer
            A              | A = Y A = N   | UNDECIDED    | A depends on A, which has no usable answer
            (A or B) and C | C = Y         | UNDECIDED    | (A OR B) AND C depends on A and B, which have no usable answer
            A or A and B   | C = Y         | UNDECIDED    | A OR (A AND B) depends on A, which has no usable answer
            A or not A     | C = Y         | SELECTED     | A OR NOT A holds: A unanswered
            """)
    void explainsItsDecision(String selection, String answers, Decision.Kind kind, String explanation) {
        Decision decision = PicsFixture.answers(answers)
                .decide(PicsFixture.of(ITEMS, selection).purposes().get(0));
        assertEquals(kind + " " + explanation, decision.kind() + " " + decision.explanation());
    }

    @Test
    void everyEnclosingLevelCounts() {
        PurposeEntry entry = PicsFixture.parse("proforma F {" + ITEMS
                        + "} suite S { pics F select A group G select B or A { purpose P select not C {} } }")
                .purposes()
                .get(0);
        assertEquals(
                "A AND (B OR A) AND NOT C does not hold: A = N, B = Y, C = N",
                PicsFixture.answers("A = N B = Y C = N").decide(entry).explanation());
    }

    @Test
    void namesWhatCanNeverBeSelectedAndWhatNothingCovers() {
        assertEquals(
                List.of(
                        "warning: no valid PICS can select P0: B AND NOT B contradicts itself",
                        "warning: no valid PICS can select P1: C AND NOT A goes against the statuses in the proforma",
                        "warning: no purpose covers the PICS item B: no selection depends on it"),
                diagnostics(PicsFixture.of(ITEMS, "B and not B", "C and not A", "A and C")));
    }

    @Test
    void namesAProformaThatNobodyCanSatisfy() {
        String impossible = "table \"1\" \"t\" { item A \"a\" status if A then x else m }";
        assertEquals(
                List.of("no statement can satisfy the proforma F: its statuses contradict each other"),
                diagnostics(PicsFixture.of(impossible, "A")));
    }

    @Test
    void rolesThatExcludeEachOtherNeedAConfigurationEach() {
        String roles = IntStream.range(0, 25)
                .mapToObj(i -> "item R" + i + " \"role\" status o.1\n")
                .collect(Collectors.joining("", "exactly one of o.1 table \"1\" \"t\" { item X \"x\" status o\n", "}"));
        String[] selections = IntStream.range(0, 50)
                .mapToObj(i -> "R" + i / 2 + (i % 2 == 0 ? " and X" : " and not X"))
                .toArray(String[]::new);
        assertEquals(
                50,
                new Coverage(PicsFixture.of(roles, selections).purposes())
                        .fewestConfigurations()
                        .size());
    }

    private static List<String> diagnostics(PicsFixture pics) {
        return PicsFixture.messages(new Coverage(pics.purposes()).diagnostics());
    }
}
