package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.InputException;

class NavigationTest {
    @Test
    void theExampleIsSound() {
        assertEquals(List.of(), Editor.at("|suite").problems());
        assertEquals(List.of(Editor.SUITE), Editor.at("|suite").services().dependents(Editor.COMMON));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            select MC |7        ; common.rung:3 ; common.rung:3 common.rung:4 suite.rung:5
            given Call-Ac|tive  ; common.rung:17 ; common.rung:17 suite.rung:7
            call(di|gits = called; common.rung:15 ; common.rung:15 common.rung:15 suite.rung:8
            = cal|led.digits    ; common.rung:18 ; common.rung:18 suite.rung:8
            since sei|zure      ; common.rung:18 ; common.rung:18 suite.rung:9
            value = why|        ; suite.rung:6 ; suite.rung:6 suite.rung:9
            input |number       ; common.rung:14 ; common.rung:14 common.rung:15
            uses Com|mon        ; common.rung:8 ; common.rung:8 suite.rung:3
            import "com|mon     ; common.rung:1 ;
            RE|L                ; ;
            """)
    void findsTheDeclarationAndItsUses(String caret, String definition, String references) {
        Editor editor = Editor.at(caret);
        assertEquals(definition, shown(editor.services().definitions(editor.file(), editor.caret())));
        assertEquals(references, shown(editor.services().references(editor.file(), editor.caret())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            select MC |7        ; R 1.1  ; 3
            party |B            ; far    ; 5
            call(di|gits = called; dialled; 3
            as cal|led          ; target ; 2
            """)
    void renamesEverywhere(String caret, String name, int places) {
        Editor editor = Editor.at(caret);
        Editor renamed = editor.after(editor.services().rename(editor.file(), editor.caret(), name));
        assertEquals(List.of(), renamed.problems());
        assertEquals(places, String.join("", renamed.buffers().values()).split(name, -1).length - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            party |B       ; A          ; cannot rename to 'A'
            party |B       ; two words  ; it is not a name of this kind
            party |B       ; ``         ; it is not a name of this kind
            for wh|y       ; user       ; it already stands for something else
            purpose BC|_01 ; Other      ; naming
            RE|L           ; ACM        ; only a name that is declared
            """)
    void refusesARenameThatChangesTheMeaning(String caret, String name, String reason) {
        Editor editor = Editor.at(caret);
        String message = assertThrows(
                        InputException.class, () -> editor.services().rename(editor.file(), editor.caret(), name))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void refusesToRenameWhileAUseMayBeHidden() {
        Editor editor = Editor.newFile("import \"common.rung\" part P { uses Com|mon ] }");
        assertThrows(InputException.class, () -> editor.services().rename(editor.file(), editor.caret(), "Shared"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            select MC 7      ; select MC |8    ; MC 8: Does it answer? [Status: m, Requires: MC 7]
            cause.value = why; cause.val|ue = 1; bits 1-7
            cause.value = why; ca|use.value = 1; cause: Cause indicators [Coding: parameter 0x12
            cause.value = why; cause.value = 1|7; userBusy: user busy (17)
            = user           ; = us|er         ; user: user (0)
            REL              ; R|EL            ; REL: Release [Mandatory: cic, cause]
            pixit.number     ; pixit.num|ber   ; number: A number that answers [Type: digits, Default: "812345678"]
            called.digits    ; called.dig|its  ; digits: Digits [Coding: two digits an octet
            """)
    void explainsAWord(String old, String caret, String explanation) {
        Editor editor = Editor.typing(old, caret);
        Hover hover = editor.services().hover(editor.file(), editor.caret()).orElseThrow();
        String shown = hover.heading() + " " + hover.details();
        assertTrue(shown.toLowerCase(Locale.ROOT).contains(explanation.toLowerCase(Locale.ROOT)), shown);
    }

    private static String shown(List<Place> places) {
        return places.isEmpty()
                ? null
                : places.stream()
                        .map(place -> place.file().getFileName() + ":" + (place.line() + 1))
                        .collect(Collectors.joining(" "));
    }
}
