package org.rung.app;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.app.internal.SourceFiles;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Proforma;
import org.rung.model.Suite;
import org.rung.model.pics.Coverage;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;

/** What {@code check} found, and in how many files and purposes. */
public record Checkup(List<Diagnostic> diagnostics, int files, int purposes) {
    /** Checks files and folders, and a PICS statement against the proformas that they name. Runs nothing. */
    public static Checkup of(List<Path> paths, Optional<Path> statement) {
        Sources sources = new Sources();
        List<Path> files = paths.stream()
                .flatMap(path -> SourceFiles.under(path).stream())
                .distinct()
                .toList();
        Set<Diagnostic> found = new LinkedHashSet<>(sources.diagnostics(files));
        Optional<Pics> pics = statement.map(Pics::load);
        if (found.stream().anyMatch(Diagnostic::isError)) {
            return new Checkup(List.copyOf(found), files.size(), 0);
        }
        List<Path> reached = files.stream()
                .flatMap(file -> sources.withImports(file).stream())
                .distinct()
                .toList();
        List<PurposeEntry> purposes = SourceFiles.units(sources, reached, Suite.class).stream()
                .flatMap(suite -> Suites.purposes(suite).stream())
                .toList();
        found.addAll(new Coverage(purposes).diagnostics());
        pics.ifPresent(answers -> {
            List<Proforma> proformas = SourceFiles.units(sources, reached, Proforma.class);
            if (proformas.isEmpty()) {
                throw new InputException(answers.file(), "there is no PICS proforma to review the statement against");
            }
            found.addAll(answers.review(proformas));
        });
        return new Checkup(List.copyOf(found), reached.size(), purposes.size());
    }

    public long errors() {
        return diagnostics.stream().filter(Diagnostic::isError).count();
    }
}
