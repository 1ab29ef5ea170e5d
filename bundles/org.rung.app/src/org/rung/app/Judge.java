package org.rung.app;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rung.core.InputException;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.engine.Watcher;
import org.rung.model.query.PurposeEntry;
import org.rung.report.RunDescription;
import org.rung.report.RunFolder;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.capture.CaptureReader;
import org.rung.trace.capture.CaptureSummary;
import org.rung.trace.capture.Captured;

/** Verdicts from a capture. It is read once for each purpose, as a stream. */
public final class Judge {
    /**
     * @param folder where to write the run, if anywhere
     * @param circuits the only circuits or call references on which a call may begin; empty for all
     * @param plain whether to pass over what a run of Rung has noted in the capture
     */
    public record Options(
            Path capture,
            Optional<Path> pixit,
            Optional<Path> folder,
            Set<Long> circuits,
            Duration patience,
            Duration settle,
            boolean plain) {}

    /** {@code flaws} say why part of the capture could not be read. */
    public record Result(Tally tally, List<String> flaws) {}

    private final Plan plan;
    private final Options options;
    private final Watcher.Terms terms;
    private Optional<Instant> started = Optional.empty();
    private Optional<RunFolder> folder = Optional.empty();
    private List<String> flaws = List.of();

    /** @throws InputException if a file or an option cannot be used */
    public Judge(Plan plan, Options options) {
        this.plan = plan;
        this.options = options;
        terms = new Watcher.Terms(
                options.pixit().map(file -> Pixits.load(file, plan)).orElse(Inputs.UNKNOWN),
                options.patience(),
                options.settle(),
                options.circuits(),
                plan.purposes().stream().map(PurposeEntry::identifier).collect(Collectors.toSet()));
        if (options.folder()
                .filter(out -> RunFolder.wouldRemove(out, options.capture()))
                .isPresent()) {
            throw new InputException(
                    options.folder().get(),
                    "the capture belongs to the run in this folder, which would be replaced; choose another");
        }
    }

    /**
     * Tells each verdict, of a call or of a purpose, as it is reached.
     *
     * @throws InputException if nothing of the capture can be read
     */
    public Result execute(BiConsumer<PurposeEntry, Watcher.Call> calls, Consumer<Outcome> finished) {
        List<Outcome> outcomes = new ArrayList<>();
        for (PurposeEntry entry : plan.purposes()) {
            outcomes.add(Engine.unplayable(entry).orElseGet(() -> judge(entry, call -> calls.accept(entry, call))));
            finished.accept(outcomes.get(outcomes.size() - 1));
        }
        List<Outcome> exempt = plan.exemptions().stream().map(Run::exempted).toList();
        exempt.forEach(finished);
        outcomes.addAll(exempt);
        outcomes.stream()
                .filter(outcome -> !outcome.verdict().wasRun())
                .forEach(outcome -> store(new Event.PurposeFinished(0, outcome)));
        folder.ifPresent(RunFolder::finish);
        return new Result(new Tally(outcomes), flaws);
    }

    private Outcome judge(PurposeEntry entry, Consumer<Watcher.Call> calls) {
        Watcher watcher = new Watcher(entry, terms, 0, this::store, calls);
        CaptureSummary summary = CaptureReader.read(options.capture(), found -> {
            if (!(options.plain() && found instanceof Captured.Noted)) {
                started = started.or(() -> Optional.of(Instant.EPOCH.plusNanos(found.time())));
                watcher.accept(found);
            }
        });
        flaws = summary.flaws();
        return watcher.finish(summary.end(), "the capture ended", flaws);
    }

    /** The folder is made only now, so that an unreadable capture leaves an earlier run in it alone. */
    private void store(Event event) {
        folder = folder.or(() -> options.folder().map(path -> RunFolder.create(path, description())));
        folder.ifPresent(run -> run.accept(event));
    }

    private RunDescription description() {
        return new RunDescription(
                plan.name(),
                plan.title(),
                RunDescription.Method.CAPTURE,
                String.valueOf(options.capture().getFileName()),
                List.of(),
                started.orElseGet(Instant::now),
                plan.files(),
                Optional.empty(),
                options.pixit(),
                Optional.empty(),
                options.pixit().isPresent() ? Pixits.describe(terms.inputs(), plan) : List.of());
    }
}
