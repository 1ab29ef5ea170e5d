package org.rung.trace.ladder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void theTerminalLadderIsPlainAscii() {
        StringBuilder text = new StringBuilder();
        Story.events().forEach(new TextLadder(text));
        assertEquals("""
                BC_01  Clearing
                  -- B under test --
                            A                                     B
                    0.000   |  [B: <script>&\\x1b[2J\\u202e]
                    0.002   |----------- BLO (CIC 1) ------------>|
                    1.500   |<XXXXX unexpected: REL (CIC 1) XXXXXX|  cause 31
                            |<.......... expected: REL ...........|  { cause.value = 16 }
                            !! REL from B has the wrong cause
                            !! cause.value: expected 16, received 31
                            !! at basic.rung:12:5
                            |  [the latest A -> B came 3 times in a row]
                => BC_01: fail
                """, text.toString());
    }

    @Test
    void theTraceHasOctetsFieldsAndTheDeviation() {
        List<String> lines =
                TraceText.of(Story.events()).lines().map(String::strip).toList();
        for (String wanted : List.of(
                "1.500000  B -> A  REL (CIC 1)  [unexpected]",
                "octets: 01 00 0c 02 00 02 80 9f",
                "differs:  cause.value: expected 16, received 31",
                "source:   basic.rung:12:5",
                "Verdict of BC_01: fail",
                "0.000000  request at B: <script>&\\x1b[2J\\" + "u202e")) {
            assertTrue(lines.contains(wanted), wanted + " in " + lines);
        }
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("value = 31 (")), lines.toString());
    }
}
