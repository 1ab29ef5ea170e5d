package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextServicesTest {
    private static final String SUITE = """
            /* two
               lines */
            suite S "Title" {
              party A
              group G {
                purpose P select MC 7 {
                  A -> A IAM { state.code = 0x10 } within 2 s // why
                }
              }
            }
            """;

    @Test
    void aKeywordThatServesAsANameIsColouredAsOne() {
        assertEquals(
                "/* two\n   lines */=COMMENT suite=KEYWORD S=UNIT \"Title\"=TEXT party=KEYWORD A=PARTY group=KEYWORD G=GROUP"
                        + " purpose=KEYWORD P=PURPOSE select=KEYWORD MC 7=ITEM A=PARTY A=PARTY IAM=MESSAGE state.code=FIELD"
                        + " 0x10=NUMBER within=KEYWORD 2 s=NUMBER // why=COMMENT",
                TextServices.colours(SUITE).stream()
                        .map(colour -> text(colour.span()) + "=" + colour.category())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void outlinesAndFolds() {
        assertEquals("S(A() G(P()))", shown(TextServices.outline(SUITE)));
        assertEquals(
                List.of("/* two", "suite S \"Title\" {", "group G {", "purpose P select MC 7 {"),
                TextServices.folds(SUITE).stream()
                        .map(span -> text(span).lines().findFirst().orElseThrow())
                        .toList());
    }

    private static String shown(List<OutlineEntry> entries) {
        return entries.stream()
                .map(entry -> text(entry.nameSpan()) + "(" + shown(entry.children()) + ")")
                .collect(Collectors.joining(" "));
    }

    private static String text(Span span) {
        return SUITE.substring(span.offset(), span.end());
    }
}
