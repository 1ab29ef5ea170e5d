package org.rung.app;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rung.app.internal.BedStage;
import org.rung.app.internal.Engines;
import org.rung.app.internal.Monitor;
import org.rung.app.internal.SimulatorStage;
import org.rung.app.internal.SourceFiles;
import org.rung.app.internal.Stage;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.engine.Engine;
import org.rung.engine.Inputs;
import org.rung.link.UpperTester;
import org.rung.model.Bed;
import org.rung.model.Exemption;
import org.rung.model.Suite;
import org.rung.model.pics.Decision;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.report.RunDescription;
import org.rung.report.RunFolder;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** A run that is ready to start: all its files have been read and checked, and nothing has been opened or written. */
public final class Run {
    private final Plan plan;
    private final RunOptions options;
    private final Optional<Pics> pics;
    private final Inputs inputs;
    private final Stage stage;
    private final Map<String, Outcome> skipped = new HashMap<>();
    private final List<Diagnostic> undecided = new ArrayList<>();
    private final Map<Suite, Protocol> protocols = new HashMap<>();

    /**
     * @param prompt a person at the IUT, for a bed that names no command
     * @throws InputException if a file or an option cannot be used
     * @throws InvalidSourcesException if a file has errors
     */
    public Run(Plan plan, RunOptions options, UpperTester prompt) {
        this.plan = plan;
        this.options = options;
        pics = options.pics().map(Pics::load);
        inputs = options.pixit().map(file -> Pixits.load(file, plan)).orElse(Inputs.DEFAULTS);
        for (PurposeEntry entry : plan.purposes()) {
            unselected(entry)
                    .or(() -> Engine.unplayable(entry))
                    .ifPresentOrElse(
                            outcome -> skipped.put(entry.identifier(), outcome),
                            () -> protocols.computeIfAbsent(
                                    entry.suite(), suite -> inputs.protocolOf(Vocabulary.ofWhole(suite))));
        }
        List<Suite> played =
                plan.suites().stream().filter(protocols::containsKey).toList();
        if (options.bed().isEmpty()) {
            stage = new SimulatorStage(protocols.values(), options.faults(), options.realTime());
        } else if (options.faults().isEmpty()) {
            stage = new BedStage(SourceFiles.single(options.bed().get(), Bed.class, "bed"), prompt);
            Pixits.refusePlaceholders(inputs, played);
        } else {
            throw new InputException("a fault is a fault of the simulator, so it cannot go with a bed");
        }
        played.forEach(suite -> stage.check(suite, protocols.get(suite)));
    }

    private Optional<Outcome> unselected(PurposeEntry entry) {
        return pics.map(answers -> answers.decide(entry))
                .filter(decision -> !decision.isSelected())
                .map(decision -> {
                    if (decision.kind() == Decision.Kind.NOT_SELECTED) {
                        return Outcome.skipped(
                                entry.identifier(), entry.title(), Verdict.NOT_SELECTED, decision.explanation());
                    }
                    String reason = "its selection depends on " + Names.list(decision.unanswered(), "and")
                            + ", which the PICS does not answer";
                    undecided.add(Diagnostic.error(
                            SourceLocation.of(pics.get().file()), entry.identifier() + " is not run: " + reason));
                    return Outcome.skipped(entry.identifier(), entry.title(), Verdict.NOT_RUN, reason);
                });
    }

    /** One error for each purpose that is not run because the PICS leaves its selection open. */
    public List<Diagnostic> undecided() {
        return List.copyOf(undecided);
    }

    /** What is tested, in words. */
    public String subject() {
        return stage.subject();
    }

    /**
     * Runs on the calling thread, and writes the run folder as it goes.
     *
     * @param stopRequested may be changed by any thread; the run then clears up and ends
     */
    public Tally execute(Consumer<Event> listener, BooleanSupplier stopRequested) {
        RunDescription description = new RunDescription(
                plan.name(),
                plan.title(),
                stage.method(),
                stage.subject(),
                options.faults(),
                Instant.now(),
                plan.files(),
                options.pics(),
                options.pixit(),
                options.bed(),
                Pixits.describe(inputs, plan));
        RunFolder folder = options.resume()
                ? RunFolder.resume(options.folder(), description)
                : RunFolder.create(options.folder(), description);
        Set<String> settled = folder.settled();
        long[] now = {0};
        Consumer<Event> events = event -> {
            now[0] = event.time();
            folder.accept(event);
            listener.accept(event);
        };
        // Nobody has said that the suite's defaults hold for the calls on a monitored link.
        Optional<Monitor> monitor = stage instanceof BedStage bed
                ? bed.monitor(options.pixit().isPresent() ? inputs : Inputs.UNKNOWN, stopRequested)
                : Optional.empty();
        try (Engines engines = new Engines(stage, inputs, protocols, stopRequested)) {
            for (PurposeEntry entry : plan.purposes()) {
                if (settled.contains(entry.identifier())) {
                    continue;
                }
                if (skipped.containsKey(entry.identifier())) {
                    events.accept(new Event.PurposeFinished(now[0], skipped.get(entry.identifier())));
                } else if (monitor.isPresent()) {
                    monitor.get().watch(entry, protocols.get(entry.suite()), events);
                } else {
                    engines.of(entry.suite()).run(entry, now[0], events);
                }
            }
        } finally {
            monitor.ifPresent(Monitor::close);
        }
        plan.exemptions().stream()
                .filter(exemption -> !settled.contains(exemption.getName()))
                .forEach(exemption -> events.accept(new Event.PurposeFinished(now[0], exempted(exemption))));
        folder.finish();
        return new Tally(folder.outcomes());
    }

    static Outcome exempted(Exemption exemption) {
        return Outcome.skipped(
                exemption.getName(),
                Objects.requireNonNullElse(exemption.getTitle(), ""),
                Verdict.NOT_APPLICABLE,
                exemption.getReason());
    }
}
