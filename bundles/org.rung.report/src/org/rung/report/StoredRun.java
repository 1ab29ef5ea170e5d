package org.rung.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.report.internal.run.Copies;
import org.rung.report.internal.run.EventFiles;
import org.rung.report.internal.run.Header;
import org.rung.report.internal.run.Journal;
import org.rung.report.internal.run.Remarks;
import org.rung.report.internal.run.RunFiles;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** A run folder, opened again. The run may have been cut short. */
public final class StoredRun {
    private final RunFiles files;
    private final Header header;
    private final Journal journal;

    private StoredRun(RunFiles files) {
        this.files = files;
        this.header = Header.read(files.header());
        this.journal = Journal.read(files.journal());
    }

    public static boolean isRun(Path folder) {
        return Files.isRegularFile(new RunFiles(folder).header());
    }

    public static StoredRun open(Path folder) {
        if (!isRun(folder)) {
            throw new InputException(
                    folder,
                    Files.exists(folder) ? "this is not the folder of a run" : "cannot read: no such file or folder");
        }
        return new StoredRun(new RunFiles(folder));
    }

    public Path folder() {
        return files.folder();
    }

    /** Its paths lead to the copies that the folder holds. */
    public RunDescription description() {
        return Copies.withPaths(header.description(), files.copies()::resolve);
    }

    /** When the run was taken up again. */
    public List<Instant> resumed() {
        return header.resumed();
    }

    /** Whether the run came to its end. */
    public boolean complete() {
        return header.complete();
    }

    public List<Outcome> outcomes() {
        return journal.outcomes();
    }

    /** The events of a purpose, read now; the last is its {@link Event.PurposeFinished}. */
    public List<Event> events(String identifier) {
        Journal.Entry entry = entry(identifier);
        return entry.stem()
                .map(stem -> EventFiles.read(files.events(stem)))
                .orElseGet(() -> List.of(new Event.PurposeFinished(0, entry.outcome())));
    }

    /** By identifier. */
    public Map<String, String> explanations() {
        return Remarks.read(files.explanations());
    }

    /** Stores what the user says about a purpose's result; a blank text removes it. */
    public void explain(String identifier, String text) {
        Remarks.put(files.explanations(), entry(identifier).outcome().identifier(), text);
    }

    public Map<ReportDetail, String> details() {
        Map<String, String> stored = Remarks.read(files.details());
        return Stream.of(ReportDetail.values())
                .filter(detail -> stored.containsKey(detail.key()))
                .collect(Collectors.toMap(detail -> detail, detail -> stored.get(detail.key())));
    }

    /** Stores a particular of the reports; a blank text removes it. */
    public void detail(ReportDetail detail, String text) {
        Remarks.put(files.details(), detail.key(), text);
    }

    /** The purposes that ran, did not pass and have no explanation yet. */
    public List<Outcome> unexplained() {
        Map<String, String> given = explanations();
        return outcomes().stream()
                .filter(outcome -> outcome.verdict().wasRun() && outcome.verdict() != Verdict.PASS)
                .filter(outcome -> !given.containsKey(outcome.identifier()))
                .toList();
    }

    private Journal.Entry entry(String identifier) {
        return journal.find(identifier)
                .orElseThrow(() -> new InputException(
                        folder(),
                        "the run has no purpose '" + identifier + "'"
                                + Names.hint(
                                        identifier,
                                        outcomes().stream()
                                                .map(Outcome::identifier)
                                                .toList())));
    }
}
