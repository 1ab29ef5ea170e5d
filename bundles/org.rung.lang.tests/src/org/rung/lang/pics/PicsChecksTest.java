package org.rung.lang.pics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicsChecksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            item A "a" status M  item B "b" status N/A  item C "c" status O1  item D "d" status o.1 |
            item A "a" status q | unknown status 'q'; the choices are m, o, o.n (such as o.1), x, i and n/a
            item A "a" status c.1 | unknown status 'c.1'; write a conditional status as 'if MC 1 then m else n/a'
            item MC 7 "a" status o  item mc7 "b" status o | duplicate item 'mc7': line 1 already has MC 7
            item "" "a" status o | an item needs a name
            } table "1" "again" { | the table '1' is given twice
            item A "a" status o.2 | warning: option group o.2 has only this item, which is therefore mandatory
            } exactly one of o.3 table "2" "t" { | unknown option group 'o.3'
            item A "a" requires B status o  item B "b" status if A then m else o | the status of A depends on itself: A -> B -> A
            } table "2" "t" requires A { item A "a" status o | the status of A depends on itself: A -> A
            item A "a" status o values 9..1 | the range ends before it begins
            item A "a" status o values 1 min..5 s | the range ends before it begins
            item A "a" status o values 1 s..5 | a range runs between two numbers or two durations
            item A "a" status o values 1-5 | a value in a PICS is a number, a duration, a word or a text; a range is written 1..5
            """)
    void checksAProforma(String items, String finding) {
        assertEquals(finding == null ? List.of() : List.of(finding), problems(items));
    }

    @Test
    void aLongChainOfPrerequisitesIsFine() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "item I%d \"q\" requires I%d status o\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        assertEquals(List.of(), problems(chain + "item I5000 \"q\" status o"));
    }

    @Test
    void aStatementThatSeesItsProformaIsReviewed() {
        String proforma = "proforma F { table \"1\" \"t\" { item A \"a\" status m  item B \"b\" status o } }\n";
        assertEquals(
                List.of("B (b) is unanswered", "A (a) is mandatory, but is not supported"),
                PicsFixture.parse(proforma + "statement S for F { A = N }").problems());
        assertEquals(
                List.of("the answer 'ja' to 'A' is not Y, N or N/A"),
                PicsFixture.parse("statement S for F { A = ja }").problems());
    }

    private static List<String> problems(String items) {
        return PicsFixture.parse("proforma F { table \"1\" \"t\" { " + items + " } }")
                .problems();
    }
}
