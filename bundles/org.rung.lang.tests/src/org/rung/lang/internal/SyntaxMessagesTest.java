package org.rung.lang.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.core.Diagnostic;
import org.rung.lang.internal.ide.Parsing;
import org.rung.lang.internal.syntax.Token;

class SyntaxMessagesTest {
    private static final String SUITE = """
            suite Basic "Basic call" {
              protocol isup
              party A "Network A"
              party B
              action call "call"
              group G "Set-up" select MC 7 {
                purpose P_01 "Clearing" {
                  ask A to call
                  A -> B  IAM
                  B -> A  ACM within 2 s
                  A -> B  REL { cause.value = 16 }
                }
                purpose P_02 "Other" {
                  B -> A  RLC
                }
              }
            }
            """;

    static Stream<Arguments> slips() {
        return Stream.of(
                arguments("purpose P_02", "purpse P_02", "13:5 unknown word 'purpse'; did you mean 'purpose'?"),
                arguments("ask A", "aks A", "8:7 unknown word 'aks'; did you mean 'ask'?"),
                arguments("suite", "Suite", "1:1 unknown word 'Suite'; did you mean 'suite'?"),
                arguments("within", "witin", "10:19 unknown word 'witin'; did you mean 'within'?"),
                arguments("B  IAM", "B", "9:12 expected a message after 'B'"),
                arguments("= 16", "=", "11:33 expected a value after '='"),
                arguments("A to call", "A", "8:11 expected 'to' after 'A'"),
                arguments("\"Other\" {", "\"Other\"", "13:18 expected '{' after the text \"Other\""),
                arguments("\"Network A\"", "\"Network A", "3:11 this text has no closing quote (\")"),
                arguments("\"Other\"", "\"Other", "13:18 this text has no closing quote (\")"),
                arguments(
                        "\"Other\"",
                        "\u201cOther\u201d",
                        "13:18 a text takes straight double quotes (\"), not the curly ones of a word processor"),
                arguments(
                        "\"Other\"",
                        "\"Other\u201d",
                        "13:18 this text ends with a curly quote; write a straight one (\")"),
                arguments("\"Other\"", "'Other'", "13:18 a text takes straight double quotes (\"), not single ones"),
                arguments("A -> B  IAM", "A \u2013> B  IAM", "9:9 an arrow is written '->'"),
                arguments("A -> B  IAM", "A --> B  IAM", "9:9 an arrow is written '->'"),
                arguments("16 }\n    }", "16 }", "7:29 this '{' has no closing '}'"),
                arguments("16 }", "16", "11:19 this '{' has no closing '}'"),
                arguments("  }\n}", "  }", "1:26 this '{' has no closing '}'"),
                arguments("  }\n}", "  }\n}}", "17:2 this '}' has no opening '{'"),
                arguments("  party B", "  /* party B", "4:3 this comment has no closing '*/'"),
                arguments("IAM", "IAM;", "9:18 ';' can only stand in a text or a comment"),
                arguments(
                        "IAM",
                        "IAM\u200b",
                        "9:18 the invisible character U+200B can only stand in a text or a comment"),
                arguments("group G", "group in", "6:9 'in' is a keyword; as a name, write ^in"),
                arguments("protocol isup", "protocol 7", "2:12 expected the name of a protocol, but found '7'"),
                arguments("A -> B  IAM", "A B  IAM", "9:9 expected '->', but found 'B'"),
                arguments(
                        "B -> A  RLC",
                        "B -> A  RLC\n      42",
                        "15:7 expected a step, '}' or the like, but found '42'"),
                arguments(
                        "party B",
                        "party B\n  lifeline C",
                        "5:3 expected a title in double quotes, a declaration, a group, a purpose, '}' or the like,"
                                + " but found 'lifeline'"),
                arguments("= 16", "= 99999999999999999999", "11:35 the number 99999999999999999999 is too large"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void wordsASlip(String right, String wrong, String expected) {
        assertTrue(SUITE.contains(right));
        Diagnostic found =
                SyntaxMessages.first(Parsing.alone(SUITE.replace(right, wrong))).diagnostic();
        assertEquals(expected, found.location().line() + ":" + found.location().column() + " " + found.message());
    }

    @Test
    void neverSpeaksTheParsersLanguage() {
        int broken = 0;
        for (Token token : Token.significant(SUITE)) {
            String before = SUITE.substring(0, token.offset());
            String after = SUITE.substring(token.end());
            for (String text : List.of(before, before + after, before + "] " + after, before + "\"t\" " + after)) {
                RungResource file = Parsing.alone(text);
                if (file.hasSyntaxErrors()) {
                    String message = SyntaxMessages.first(file).diagnostic().message();
                    assertFalse(
                            message.matches("(?s).*(RULE_|EOF|viable|token|  ).*") || message.length() > 170, message);
                    broken++;
                }
            }
        }
        assertTrue(broken > 150, "only " + broken + " texts were broken");
    }
}
