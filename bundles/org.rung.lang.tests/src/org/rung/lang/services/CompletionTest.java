package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            RLC on first          ; RL|                       ; RLC
            RLC on first          ; RLC on |                  ; first, new
            B -> A  RLC on first  ; B -> |                    ; A, B
            B -> A  RLC on first  ; any|                      ; any order
            cause.location = user ; cause.lo|                 ; location
            cause.location = user ; cause { lo| }             ; location
            cause.location = user ; cause.location = us|      ; user
            cause.location = user ; cause.location = us|er    ; user
            cause.value = why     ; cause.value = wh|         ; why
            cause.value = why     ; cause.value = userB|      ; userBusy
            called.digits         ; called.dig|               ; digits
            called.digits         ; pixit.|                   ; number
            digits = called.digits; dig|                      ; digits
            since seizure         ; since |                   ; seizure
            call(digits = called.digits) ; |                  ; call
            given Call-Active     ; arrange |                 ; busy
            given Call-Active     ; given Call-|              ; Call-Active
            select MC 7           ; select M|                 ; MC 7, MC 8
            select MC 7           ; select A.5/|              ; A.5/4
            select MC 7           ; select MC 7 and MC 8|     ; MC 8
            uses Common           ; uses |                    ; Common
            protocol isup         ; protocol q|               ; qsig
            status m              ; status n/|                ; n/a
            for why               ; bo|                       ; both ways
            """)
    void offersWhatMayStandThere(String old, String typed, String labels) {
        assertEquals(labels, String.join(", ", labels(Editor.typing(old, typed))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bed L { link a over |                                                    ; udp           ; local
            bed L { link a over udp { | } }                                          ; remote        ; udp
            import "common.rung" pixit P { |                                         ; number        ; first
            import "common.rung" statement S for Caps { MC 7 = Y |                   ; A.5/4         ; Y
            statement S { MC 7 = |                                                   ; N/A           ; m
            import "suite.rung" campaign C { from Basic take |                       ; BC_01         ; Basic
            suite S { document { |                                                   ; foreword      ; purpose
            suite S { protocol isup party A purpose P { A -> A IAM { cpn|            ; calledPartyNumber ; cause
            suite S { protocol isup party A purpose P { A -> ] } purpose Q { A -> A | ; IAM          ; SETUP
            suite S { protocol qsig party A purpose P { A -> A SETUP { |             ; ctmiEnquiry   ; IAM
            suite S { protocol qsig party A purpose P { A -> A CONNECT { ctmiEnquiry error | ; notAvailable ; ctmiEnquiry
            suite S { protocol qsig party A purpose P { A -> A SETUP { ctmiEnquiry invoke { | ; pisnNumber ; bearerCapability
            suite S { protocol dss1 party A purpose P { enters |                     ; N10           ; SETUP
            """)
    void worksInAFileThatIsHalfWritten(String text, String offered, String notOffered) {
        List<String> labels = labels(Editor.newFile(text));
        assertTrue(labels.contains(offered), labels::toString);
        assertFalse(labels.contains(notOffered), labels::toString);
    }

    @Test
    void anItemReplacesAllThatWasTypedOfIt() {
        Editor editor = Editor.typing("select MC 7", "select MC |");
        assertTrue(editor.after(editor.completions().get(1)).text().contains("select MC 8 {"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"// a comm|", "/* a comm| */", "suite S \"a tit|le\" {}", "suite |"})
    void offersNothingInProseOrForANewName(String text) {
        assertEquals(List.of(), labels(Editor.newFile(text)));
    }

    @Test
    void templatesAreValidAsTheyCome() {
        Editor purpose = Editor.typing("    }\n  }", "    }\n    pur|\n  }");
        Completion template = purpose.completions().get(0);
        assertEquals("purpose BC_02 \"Title\" {\n      A -> B  IAM\n    }", template.text());
        assertEquals(new Span(8, 5), template.blanks().get(0));
        for (Editor editor :
                List.of(purpose, Editor.typing("uses Common", "uses Common gro|"), Editor.newFile("be|"))) {
            Completion first = editor.completions().get(0);
            assertEquals(Category.TEMPLATE, first.category());
            assertEquals(List.of(), editor.after(first).problems());
        }
    }

    @Test
    void theFirstPurposeOfAGroupFollowsTheNamingScheme() {
        Editor editor = Editor.newFile("suite LH { naming \"<ss>_<group>_<nnn>\" group N01 { pur|");
        assertTrue(editor.completions().get(0).text().startsWith("purpose LH_N01_001 "));
    }

    private static List<String> labels(Editor editor) {
        return editor.completions().stream().map(Completion::label).toList();
    }
}
