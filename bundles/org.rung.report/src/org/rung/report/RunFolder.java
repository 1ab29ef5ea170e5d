package org.rung.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.core.TextFiles;
import org.rung.report.internal.run.Copies;
import org.rung.report.internal.run.EventFiles;
import org.rung.report.internal.run.Header;
import org.rung.report.internal.run.JUnitResults;
import org.rung.report.internal.run.Journal;
import org.rung.report.internal.run.Remarks;
import org.rung.report.internal.run.RunFiles;
import org.rung.report.internal.run.RunPage;
import org.rung.report.internal.run.RunWords;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.trace.capture.PcapngWriter;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Palette;
import org.rung.trace.ladder.TraceText;

/**
 * Writes a run into a folder. Each purpose's files are whole once it has finished, so they outlive a crash. The summaries
 * come only with {@link #finish}: a run that was cut short never looks like a smaller one that passed.
 */
public final class RunFolder implements Consumer<Event> {
    private final RunFiles files;
    private final Header header;
    private final Instant started;
    private final Journal journal;
    private final List<Event> events = new ArrayList<>();

    private RunFolder(RunFiles files, Header header, Instant started, List<Journal.Entry> kept) {
        this.files = files;
        this.header = header;
        this.started = started;
        AtomicFiles.write(files.header(), header.text());
        this.journal = Journal.start(files.journal(), kept);
    }

    /** Replaces the run that the folder holds, if any, and leaves all other files alone. */
    public static RunFolder create(Path folder, RunDescription description) {
        RunFiles files = new RunFiles(folder);
        Copies copies = new Copies(description);
        files.clear();
        RunFolder run = new RunFolder(files, Header.of(copies.description()), description.started(), List.of());
        copies.writeTo(files.copies());
        return run;
    }

    /**
     * Goes on with the run in a folder. Purposes that ended in an error or were not run are due again.
     *
     * @throws InputException if that run had another suite, PICS, PIXIT, bed or subject
     */
    public static RunFolder resume(Path folder, RunDescription description) {
        RunFiles files = new RunFiles(folder);
        if (!StoredRun.isRun(folder)) {
            throw new InputException(folder, "there is no run to resume here");
        }
        Header stored = Header.read(files.header());
        new Copies(description)
                .differenceFrom(stored.description(), files.copies())
                .ifPresent(difference -> {
                    throw new InputException(folder, "cannot resume this run: " + difference);
                });
        List<Journal.Entry> kept = Journal.read(files.journal()).entries();
        files.delete(files.results());
        files.delete(files.page());
        files.keepOnly(kept.stream().flatMap(entry -> entry.stem().stream()).collect(Collectors.toSet()));
        return new RunFolder(files, stored.resumedAt(description.started()), description.started(), kept);
    }

    /** Whether a new run in the folder would remove this file of the earlier one. */
    public static boolean wouldRemove(Path folder, Path file) {
        return new RunFiles(folder).owned().stream().anyMatch(owned -> isSame(owned, file));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException failure) {
            throw InputException.cannot("read", other, failure);
        }
    }

    /** The purposes that need not be run again. */
    public Set<String> settled() {
        return outcomes().stream()
                .filter(outcome -> outcome.verdict() != Verdict.ERROR && outcome.verdict() != Verdict.NOT_RUN)
                .map(Outcome::identifier)
                .collect(Collectors.toSet());
    }

    /** Those from before a resumption too. */
    public List<Outcome> outcomes() {
        return journal.outcomes();
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.PurposeStarted) {
            events.clear();
        }
        events.add(event);
        if (event instanceof Event.PurposeFinished finished) {
            store(finished.outcome());
            events.clear();
        }
    }

    private void store(Outcome outcome) {
        requireOwnership();
        String identifier = outcome.identifier();
        Optional<Journal.Entry> earlier = journal.find(identifier);
        if (earlier.filter(entry -> entry.outcome().verdict().wasRun()).isPresent()) {
            if (!outcome.verdict().wasRun()) {
                return;
            }
            journal.append(new Journal.Entry(
                    Optional.empty(), Outcome.skipped(identifier, outcome.title(), Verdict.NOT_RUN, "cut short")));
            earlier.get().stem().ifPresent(files::deleteFilesOf);
            Remarks.put(files.explanations(), identifier, "");
        }
        Optional<String> stem = outcome.verdict().wasRun() ? Optional.of(files.freeStem(identifier)) : Optional.empty();
        stem.ifPresent(this::writeTraces);
        journal.append(new Journal.Entry(stem, outcome));
    }

    private void writeTraces(String stem) {
        EventFiles.write(files.events(stem), events);
        AtomicFiles.write(files.capture(stem), out -> PcapngWriter.write(events, started, out));
        AtomicFiles.write(files.ladder(stem), Ladder.of(events).whole().svg(Palette.LIGHT));
        AtomicFiles.write(
                files.trace(stem),
                RunWords.simulatorWarning(header.description())
                                .map(text -> text + "\n\n")
                                .orElse("")
                        + TraceText.of(events));
    }

    /** Writes {@code results.xml} and {@code report.html}. */
    public void finish() {
        requireOwnership();
        AtomicFiles.write(files.results(), JUnitResults.of(header.description(), outcomes()));
        RunPage.write(files, header.description(), journal.entries());
        AtomicFiles.write(files.header(), header.completed().text());
    }

    private void requireOwnership() {
        if (!TextFiles.read(files.header()).equals(header.text())) {
            throw new InputException(files.folder(), "another run has taken this folder; give each run its own");
        }
    }
}
