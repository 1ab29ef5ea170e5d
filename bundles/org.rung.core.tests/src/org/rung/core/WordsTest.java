package org.rung.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0c0B12", "0c 0b 12", "0x0c, 0x0b, 0x12", "0c:0b:12", " 0c0b\n12 "})
    void octetsAreReadAsToolsPrintThem(String hex) {
        assertEquals(Octets.of(0x0c, 0x0b, 0x12), Octets.parse(hex));
    }

    @ParameterizedTest
    @CsvSource({"0c b 12 3, odd number", "0g, 'g'"})
    void wrongOctetsAreRefused(String hex, String problem) {
        assertTrue(assertThrows(InputException.class, () -> Octets.parse(hex))
                .problem()
                .contains(problem));
    }

    @ParameterizedTest
    @CsvSource({"500 ms, 500", "1.5 s, 1500", "90 s, 90000", "5 min, 300000"})
    void durationsReadAndPrintAlike(String text, long millis) {
        assertEquals(Duration.ofMillis(millis), Durations.parse(text));
        assertEquals(text, Durations.format(Duration.ofMillis(millis)));
    }

    @Test
    void aHintIsTheNearestNameOrElseTheChoices() {
        assertEquals("; did you mean 'IAM'?", Names.hint("IMA", List.of("ACM", "IAM")));
        assertEquals("; the choices are ACM and IAM", Names.hint("SETUP", List.of("ACM", "IAM")));
    }

    @Test
    void onlyStarsAndQuestionMarksAreSpecialInAGlob() {
        assertTrue(Names.glob("Q7?4_*").matcher("Q784_1_2").matches());
        assertFalse(Names.glob("Q784.1*").matcher("Q784_1_2").matches());
    }

    @Test
    void markupStaysText() {
        assertEquals("&lt;a b=&quot;&#39;&quot;&gt;&amp;å\uFFFD", Markup.escape("<a b=\"'\">&å\u0001"));
    }
}
