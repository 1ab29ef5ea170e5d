package org.rung.ui.internal.pics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.rung.core.InputException;

class StatementTextTest {
    private static final String TEXT = "statement S for P {\n  // kept\n  A1 = Y // too\n  MC 7 = N\n}\n";

    private static String with(String item, String support, String values, String remark) {
        return new StatementText(Path.of("s.rung"), TEXT)
                .with("P", item, new StatementText.Entry(support, values, remark));
    }

    @Test
    void changesOneAnswerAndKeepsComments() {
        assertEquals(TEXT.replace("A1 = Y", "A1 = N/A"), with("A1", "N/A", "", ""));
        assertEquals(TEXT.replace("  MC 7 = N\n", ""), with("MC7", "", "", ""));
    }

    @Test
    void addsAnAnswerWhateverItsNameAndRemark() {
        String changed = with("1.2 a", "Y", "1..31, 40", "say \"}\" \\");
        assertEquals(
                new StatementText.Entry("Y", "1..31, 40", "say \"}\" \\"),
                new StatementText(Path.of("s.rung"), changed).entry("P", "1.2 a"));
    }

    @Test
    void refusesValuesThatWouldBreakTheTextOrAnswerAnotherItem() {
        assertThrows(InputException.class, () -> with("A1", "Y", "1..", ""));
        assertThrows(InputException.class, () -> with("A1", "Y", "1 B2 = Y", ""));
    }

    @Test
    void refusesToEditATextWithASyntaxError() {
        assertThrows(InputException.class, () -> new StatementText(Path.of("s.rung"), "statement S { A1 = }"));
    }
}
