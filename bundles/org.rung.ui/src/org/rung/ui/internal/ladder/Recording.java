package org.rung.ui.internal.ladder;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.rung.app.Tally;
import org.rung.core.Names;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;

/** What the ladder view shows: a run under way, a past run or a capture. For one thread at a time. */
public final class Recording implements Consumer<Event> {
    public enum Stage {
        PLAYING,
        FINISHED,
        CUT_SHORT
    }

    private final String title;
    private final String subject;
    private final Path origin;
    private final boolean capture;
    private final int due;
    private final Ladder ladder = new Ladder();
    private final NavigableMap<Integer, String> purposesByRow = new TreeMap<>();
    private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
    private final Map<String, String> explanations = new HashMap<>();
    private final Set<String> layers = new TreeSet<>();
    private final Set<String> connections = new LinkedHashSet<>();
    private Optional<String> underWay = Optional.empty();
    private Stage stage = Stage.PLAYING;
    private long messages;

    private Recording(String title, String subject, Path origin, boolean capture, int due) {
        this.title = title;
        this.subject = subject;
        this.origin = origin;
        this.capture = capture;
        this.due = due;
    }

    /** @param due how many purposes it has in all */
    public static Recording ofRun(String title, String subject, Path folder, int due) {
        return new Recording(title, subject, folder, false, due);
    }

    static Recording ofCapture(Path file) {
        return new Recording(file.getFileName().toString(), "A capture, not judged", file, true, 0);
    }

    @Override
    public void accept(Event event) {
        int first = ladder.rows().size();
        ladder.accept(event);
        for (Row row : ladder.rows().subList(first, ladder.rows().size())) {
            RowFilter.layerOf(row).ifPresent(layers::add);
        }
        if (event instanceof Event.MessageSeen seen) {
            messages++;
            connections.add(seen.transfer().connection().label());
        } else if (event instanceof Event.PurposeStarted started) {
            underWay = Optional.of(started.identifier());
            purposesByRow.put(first, started.identifier());
        } else if (event instanceof Event.PurposeFinished finished) {
            if (underWay.isEmpty()) {
                purposesByRow.put(first, finished.outcome().identifier());
            }
            underWay = Optional.empty();
            outcomes.put(finished.outcome().identifier(), finished.outcome());
        }
    }

    public void reach(Stage next) {
        stage = next;
        underWay = Optional.empty();
    }

    public Stage stage() {
        return stage;
    }

    public Optional<String> underWay() {
        return underWay;
    }

    public Ladder ladder() {
        return ladder;
    }

    public Tally tally() {
        return new Tally(List.copyOf(outcomes.values()));
    }

    /** The run's folder, or the capture's file. */
    public Path origin() {
        return origin;
    }

    boolean isCapture() {
        return capture;
    }

    String title() {
        return title;
    }

    int due() {
        return due;
    }

    /** "9 passed, 1 failed. Rung's simulated exchange". */
    String summary() {
        String progress =
                switch (stage) {
                    case PLAYING ->
                        underWay.map(identifier -> "Running " + identifier + ". ")
                                .orElse("Running. ");
                    case CUT_SHORT -> "Cut short. ";
                    case FINISHED -> "";
                };
        return progress + (capture ? Names.count(messages, "message") : tally()) + ". " + subject + ".";
    }

    /** Those of the purposes that have finished. */
    Optional<Outcome> outcomeAt(int row) {
        return Optional.ofNullable(purposesByRow.floorEntry(row)).map(entry -> outcomes.get(entry.getValue()));
    }

    Optional<Integer> firstRowOf(String identifier) {
        return purposesByRow.entrySet().stream()
                .filter(entry -> entry.getValue().equals(identifier))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** By identifier; it can be changed. */
    Map<String, String> explanations() {
        return explanations;
    }

    Set<String> layers() {
        return Collections.unmodifiableSet(layers);
    }

    Set<String> connections() {
        return Collections.unmodifiableSet(connections);
    }
}
