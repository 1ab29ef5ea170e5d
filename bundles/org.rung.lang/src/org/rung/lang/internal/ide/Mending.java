package org.rung.lang.internal.ide;

import java.util.List;
import org.rung.lang.internal.syntax.ParseState;
import org.rung.lang.internal.syntax.Token;

/** Rewrites half-typed text as a file that parses, by adding and dropping tokens, so that the model can be asked about it. */
final class Mending {
    private static final int MOST_ADDED = 4;
    private static final int LOOKAHEAD = 3;

    private final StringBuilder text = new StringBuilder();
    private ParseState state = Parsing.start();

    ParseState state() {
        return state;
    }

    int length() {
        return text.length();
    }

    void add(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            ParseState next = state.after(token);
            if (!next.isViable()
                    && (bridge(tokens.subList(i, Math.min(tokens.size(), i + LOOKAHEAD))) || bridge(List.of(token)))) {
                next = state.after(token);
            }
            if (next.isViable()) {
                state = next;
                text.append(token.text()).append(' ');
            }
        }
    }

    /** Finishes the current construct, if the next tokens fit after that. */
    private boolean bridge(List<Token> next) {
        List<Token> ending = state.ending();
        for (int count = 1; count <= Math.min(MOST_ADDED, ending.size()); count++) {
            if (state.after(ending.subList(0, count)).after(next).isViable()) {
                add(ending.subList(0, count));
                return true;
            }
        }
        return false;
    }

    String finish() {
        add(state.ending());
        return text.toString();
    }
}
