package org.rung.report.internal.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.report.RunDescription;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** What every report says about a run, in the same words. */
public final class RunWords {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private RunWords() {}

    public static Optional<String> simulatorWarning(RunDescription run) {
        if (run.method() != RunDescription.Method.SIMULATOR) {
            return Optional.empty();
        }
        String faults = run.faults().isEmpty()
                ? ""
                : " Faults put into the simulator: " + String.join(", ", run.faults()) + ".";
        return Optional.of(
                "These results come from Rung's simulator. They say nothing about any real equipment." + faults);
    }

    public static String method(RunDescription run) {
        return switch (run.method()) {
            case SIMULATOR -> "Simulated exchange, in virtual time";
            case LINK -> "Remote test method, on a signalling link";
            case MONITOR -> "Monitoring of a signalling link";
            case CAPTURE -> "Judgement of a capture";
        };
    }

    public static String title(RunDescription run) {
        return run.title().isEmpty() ? run.name() : run.title();
    }

    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    public static long count(List<Outcome> outcomes, Verdict verdict) {
        return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
    }

    /** "10 purposes: 9 pass, 1 fail". */
    public static String tally(List<Outcome> outcomes) {
        String verdicts = Stream.of(Verdict.values())
                .filter(verdict -> count(outcomes, verdict) > 0)
                .map(verdict -> count(outcomes, verdict) + " " + verdict)
                .collect(Collectors.joining(", "));
        return Names.count(outcomes.size(), "purpose") + (outcomes.isEmpty() ? "" : ": " + verdicts);
    }

    public static String origin(RunDescription.InputValue input) {
        return input.given() ? "given" : "default" + (input.caveat().isEmpty() ? "" : "; " + input.caveat());
    }

    public static String fileName(Optional<Path> file) {
        return file.map(path -> path.getFileName().toString()).orElse("none");
    }
}
