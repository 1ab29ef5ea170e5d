package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            RLC on        ; RLCC on          ; Change to RLC
            cause.location; cause.locaton    ; Change to cause.location
            = user        ; = usre           ; Change to user
            on first      ; on frist         ; Change to first
            on first      ; on second        ; Declare the connection second
            BC_01         ; Mine             ; Change to BC_01
            select MC 7   ; select MC 9      ; Declare the PICS item MC 9
            called.digits ; pixit.other      ; Declare the PIXIT input other
            given Call-Active ; given Call-Active confirm alarm at B ; Declare the observation alarm
            given Call-Active ; given Call-Active do warmUp ; Declare the sequence warmUp
            given Call    ; gievn Call       ; Change to given
            "Basic call"  ; \u201cBasic call\u201d ; Change to "Basic call"
            """)
    void mendsTheFile(String right, String wrong, String title) {
        Editor editor = Editor.typing(right, wrong);
        List<Fix> fixes = fixes(editor);
        Fix fix = fixes.stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes));
        assertEquals(List.of(), editor.after(fix.edits()).problems());
    }

    @Test
    void aDeclarationJoinsThoseOfItsKind() {
        Editor editor = Editor.typing("on first", "on second");
        String common = editor.after(fixes(editor).get(0).edits()).buffers().get(Editor.COMMON);
        assertTrue(common.contains("circuit // the default\n  connection second\n  input"), common);
    }

    private static List<Fix> fixes(Editor editor) {
        LanguageServices services = editor.services();
        return services.fixes(editor.file(), services.problems(editor.file()).get(0));
    }
}
