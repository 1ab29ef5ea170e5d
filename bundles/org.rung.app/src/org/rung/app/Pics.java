package org.rung.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.rung.app.internal.pics.Spreadsheets;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Problem;
import org.rung.lang.Sources;
import org.rung.model.Proforma;
import org.rung.model.Statement;
import org.rung.model.pics.Answers;
import org.rung.model.pics.Decision;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;

/** A supplier's PICS statement, read from a {@code .rung}, CSV or XLSX file. */
public record Pics(Path file, Answers answers) {
    /** @throws InputException if the file cannot be read as a statement; wrong answers are left to {@link #review} */
    public static Pics load(Path statement) {
        boolean inLanguage = statement.toString().toLowerCase(Locale.ROOT).endsWith(".rung");
        return new Pics(
                statement, inLanguage ? parse(statement) : new Answers(statement, Spreadsheets.replies(statement)));
    }

    private static Answers parse(Path file) {
        Sources sources = new Sources();
        for (Problem problem : sources.problems(file)) {
            if (problem.code().equals(org.eclipse.xtext.diagnostics.Diagnostic.SYNTAX_DIAGNOSTIC)) {
                throw new InputException(
                        problem.diagnostic().location(), problem.diagnostic().message());
            }
        }
        List<Statement> statements = Elements.ofType(sources.units(file), Statement.class);
        if (statements.isEmpty()) {
            throw new InputException(file, "there is no PICS statement in this file");
        }
        return Answers.of(statements);
    }

    public Decision decide(PurposeEntry entry) {
        return answers.decide(entry);
    }

    public List<Diagnostic> review(List<Proforma> proformas) {
        return answers.review(proformas);
    }
}
