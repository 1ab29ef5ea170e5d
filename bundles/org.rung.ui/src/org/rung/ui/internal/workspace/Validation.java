package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.rung.lang.services.LanguageServices;
import org.rung.ui.internal.Jobs;

/** Keeps the problem markers true to the texts: first of the file in which the user types, then of those that import it. */
public final class Validation {
    private static final long TYPING_PAUSE_MILLIS = 30;
    private static final long THINKING_PAUSE_MILLIS = 600;

    private static final Set<Path> TYPED = ConcurrentHashMap.newKeySet();
    private static final Set<Path> CHANGED = ConcurrentHashMap.newKeySet();
    private static final Set<Path> DUE = ConcurrentHashMap.newKeySet();
    private static final Job QUICK =
            Jobs.hidden("Validate the edited source", monitor -> check(TYPED, new Pass(), monitor));
    private static final Job WIDE = Jobs.hidden("Validate sources", Validation::checkWidely);

    /** The workspace at one moment. Of two passes over a file, the one that began later counts. */
    private record Pass(long number, List<Path> sources, LanguageServices services) {
        private static final AtomicLong NUMBERS = new AtomicLong();

        Pass() {
            this(NUMBERS.incrementAndGet(), Resources.sources());
        }

        Pass(long number, List<Path> sources) {
            this(number, sources, new LanguageServices(sources, Buffers.texts()));
        }
    }

    static {
        QUICK.setPriority(Job.INTERACTIVE);
    }

    private Validation() {}

    static void typed(Path file) {
        TYPED.add(file);
        QUICK.schedule(TYPING_PAUSE_MILLIS);
        CHANGED.add(file);
        WIDE.cancel();
        WIDE.schedule(THINKING_PAUSE_MILLIS);
    }

    static void saved(List<Path> files) {
        DUE.addAll(files);
        CHANGED.addAll(files);
        WIDE.schedule();
    }

    public static void everything() {
        DUE.addAll(Resources.sources());
        WIDE.schedule();
    }

    private static void checkWidely(IProgressMonitor monitor) throws CoreException {
        List<Path> changed = take(CHANGED);
        Pass pass = new Pass();
        changed.forEach(file -> DUE.addAll(pass.services().dependents(file)));
        check(DUE, pass, monitor);
    }

    private static void check(Set<Path> due, Pass pass, IProgressMonitor monitor) throws CoreException {
        for (Path file : take(due)) {
            if (monitor.isCanceled()) {
                due.add(file);
            } else if (pass.sources().contains(file)) {
                Markers.showProblems(file, pass.number(), pass.services());
            }
        }
    }

    private static List<Path> take(Set<Path> files) {
        return List.copyOf(files).stream().filter(files::remove).toList();
    }
}
