package org.rung.lang.internal;

import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.rung.lang.Problem;

/** Finds the first syntax error of a file, and words it in the language's terms. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
    /** The code of a syntax error. Its data are "text", and what to write instead or an empty text. */
    public static final String CODE = Diagnostic.SYNTAX_DIAGNOSTIC;

    /** Shown only where the grammar allows a reading that the generated parser does not take. */
    private static final String UNREADABLE =
            "this cannot be read; if a keyword is meant as a name here, write ^ before it";

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        return new SyntaxErrorMessage(UNREADABLE, CODE);
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return new SyntaxErrorMessage(context.getValueConverterException().getMessage(), CODE);
    }

    /** For a file that has syntax errors. */
    public static Problem first(RungResource file) {
        return new SyntaxDiagnosis(file).problem();
    }
}
