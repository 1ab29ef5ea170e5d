package org.rung.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.Job;
import org.rung.core.InputException;
import org.rung.report.StoredRun;
import org.rung.trace.Outcome;
import org.rung.ui.internal.Jobs;
import org.rung.ui.internal.Signal;
import org.rung.ui.internal.run.RunSettings;

/** The runs whose folders are in the workspace. */
public final class RunHistory {
    public static final Signal CHANGED = new Signal();

    /** A purpose's latest result. */
    public record Result(PastRun run, Outcome outcome) {}

    private record Read(FileTime changed, StoredRun run) {}

    private static final long PAUSE_MILLIS = 150;
    private static final Map<Path, Read> READ = new HashMap<>();
    private static final Job READER = Jobs.hidden("Read past runs", monitor -> readAll());
    private static volatile List<PastRun> runs = List.of();

    private RunHistory() {}

    /** The newest first. */
    public static List<PastRun> runs() {
        return runs;
    }

    public static void read() {
        READER.schedule(PAUSE_MILLIS);
    }

    /** By identifier, from the runs on the bed that the suite has now: a pass on the simulator says nothing of an exchange. */
    public static Map<String, Result> latest(Listing listing) {
        Map<String, Result> results = new HashMap<>();
        String bed = RunSettings.of(listing.file()).file(Inventory.Use.BED);
        for (PastRun run : runs) {
            if (run.project().equals(listing.project())
                    && run.description().name().equals(listing.root().name())
                    && run.wasOn(bed)) {
                run.outcomes().stream()
                        .filter(outcome -> outcome.verdict().wasRun())
                        .forEach(outcome -> results.putIfAbsent(outcome.identifier(), new Result(run, outcome)));
            }
        }
        return results;
    }

    private static void readAll() {
        runs = Resources.projects().stream()
                .flatMap(project ->
                        Resources.contentsOf(project).runs().stream().flatMap(folder -> read(project, folder).stream()))
                .sorted(Comparator.comparing((PastRun run) -> run.description().started())
                        .thenComparing(PastRun::folder)
                        .reversed())
                .toList();
        READ.keySet().retainAll(runs.stream().map(PastRun::folder).collect(Collectors.toSet()));
        CHANGED.fire();
    }

    /** A folder that cannot be read is left out here; opening it says why. */
    private static Optional<PastRun> read(IProject project, Path folder) {
        try {
            FileTime changed = Files.getLastModifiedTime(folder);
            Read known = READ.get(folder);
            if (known == null || !known.run().complete() || !known.changed().equals(changed)) {
                known = new Read(changed, StoredRun.open(folder));
                READ.put(folder, known);
            }
            StoredRun stored = known.run();
            return Optional.of(new PastRun(
                    folder,
                    project,
                    stored.description(),
                    stored.complete(),
                    stored.outcomes(),
                    stored.explanations(),
                    stored.details()));
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }
}
