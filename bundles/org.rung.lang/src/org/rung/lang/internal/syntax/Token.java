package org.rung.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.rung.lang.internal.parser.antlr.internal.InternalRungLexer;

/** A token of a text, as the language's own lexer cuts it. */
public record Token(Kind kind, String text, int offset) {
    /** The first four are named after the grammar's terminals. */
    public enum Kind {
        ID,
        INT,
        HEX,
        STRING,
        KEYWORD,
        COMMENT,
        SPACE,
        STRAY
    }

    /** Every character of the text is in one of them. */
    public static List<Token> all(String text) {
        InternalRungLexer lexer = new InternalRungLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        for (int offset = 0; offset < text.length(); ) {
            int type = lexer.nextToken().getType();
            int end = Math.min(text.length(), Math.max(offset + 1, lexer.getCharIndex()));
            tokens.add(new Token(kindOf(type), text.substring(offset, end), offset));
            offset = end;
        }
        return tokens;
    }

    /** The tokens that the parser sees. */
    public static List<Token> significant(String text) {
        return all(text).stream()
                .filter(token -> token.kind != Kind.SPACE && token.kind != Kind.COMMENT)
                .toList();
    }

    private static Kind kindOf(int type) {
        return switch (type) {
            case InternalRungLexer.RULE_ID -> Kind.ID;
            case InternalRungLexer.RULE_INT -> Kind.INT;
            case InternalRungLexer.RULE_HEX -> Kind.HEX;
            case InternalRungLexer.RULE_STRING -> Kind.STRING;
            case InternalRungLexer.RULE_COMMENT, InternalRungLexer.RULE_BLOCK_COMMENT -> Kind.COMMENT;
            case InternalRungLexer.RULE_WS -> Kind.SPACE;
            case InternalRungLexer.RULE_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Kind.STRAY;
            default -> Kind.KEYWORD;
        };
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String keyword) {
        return kind == Kind.KEYWORD && text.equals(keyword);
    }

    /** A name, or a keyword made of letters. */
    public boolean isWord() {
        return kind == Kind.ID || kind == Kind.KEYWORD && Character.isLetter(text.charAt(0));
    }
}
