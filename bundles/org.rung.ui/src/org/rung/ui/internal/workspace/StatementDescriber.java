package org.rung.ui.internal.workspace;

import java.util.regex.Pattern;

/** Knows a source that begins with a PICS statement, which then opens as a form. */
public final class StatementDescriber extends SourceDescriber {
    private static final Pattern STATEMENT =
            Pattern.compile("(?s)(?:[^\\w/]++|//[^\\n]*+|/\\*.*?\\*/|import\\s*+\"[^\"]*+\")*+statement\\b");

    @Override
    boolean fits(String text) {
        return STATEMENT.matcher(text).lookingAt();
    }
}
