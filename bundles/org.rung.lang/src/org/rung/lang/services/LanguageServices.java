package org.rung.lang.services;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.lang.Problem;
import org.rung.lang.internal.ide.Completer;
import org.rung.lang.internal.ide.Glossary;
import org.rung.lang.internal.ide.Navigation;
import org.rung.lang.internal.ide.QuickFixes;
import org.rung.lang.internal.ide.Snapshot;

/**
 * The editor services that look across files, for one state of a workspace: make a new one after each change, which is cheap.
 * For one thread at a time. Offsets count the characters of a file's buffer. A service that is asked about a file that cannot
 * be read throws an {@code InputException}, except for {@link #problems}.
 */
public final class LanguageServices {
    private final Snapshot snapshot;

    /**
     * @param files the workspace's {@code .rung} files; only references, rename and dependents need them
     * @param buffers the texts of open editors, which stand in for their files
     */
    public LanguageServices(Collection<Path> files, Map<Path, String> buffers) {
        snapshot = new Snapshot(files, buffers);
    }

    public List<Problem> problems(Path file) {
        return snapshot.problems(file);
    }

    /** The other files whose problems a change to this one may alter: those that import it, directly or not. */
    public List<Path> dependents(Path file) {
        return snapshot.dependents(file);
    }

    /** The likeliest first. */
    public List<Completion> completions(Path file, int offset) {
        return new Completer(snapshot, file, offset).completions();
    }

    public Optional<Hover> hover(Path file, int offset) {
        return snapshot.wordAt(file, offset).flatMap(word -> Glossary.hover(word, offset));
    }

    /** A name that several arrows capture has several. */
    public List<Place> definitions(Path file, int offset) {
        return new Navigation(snapshot).definitions(file, offset);
    }

    /** The declaration and every use. */
    public List<Place> references(Path file, int offset) {
        return new Navigation(snapshot).references(file, offset);
    }

    /** The name at an offset, if it is one that can be renamed. */
    public Optional<Span> nameAt(Path file, int offset) {
        return new Navigation(snapshot).nameAt(file, offset);
    }

    /** Throws an {@code InputException} if the new name is unusable or taken, or a file concerned has a syntax error. */
    public List<Edit> rename(Path file, int offset, String newName) {
        return new Navigation(snapshot).rename(file, offset, newName);
    }

    /** The best first. */
    public List<Fix> fixes(Path file, Problem problem) {
        return new QuickFixes(snapshot, file, problem).fixes();
    }
}
