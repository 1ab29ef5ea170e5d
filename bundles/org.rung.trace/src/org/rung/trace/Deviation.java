package org.rung.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.SourceLocation;

/**
 * Why a purpose did not pass.
 *
 * @param summary one sentence that names the message or field
 * @param expected every message that would have been acceptable
 * @param received what came instead; empty if nothing did
 * @param differences the fields in which it differs from the nearest expected message
 */
public record Deviation(
        Verdict verdict,
        String summary,
        List<Expected> expected,
        Optional<String> received,
        List<Difference> differences,
        Optional<SourceLocation> source) {

    /** An arrow of the purpose; {@code detail} holds its constraints and may be empty. */
    public record Expected(String from, String to, String message, String detail, SourceLocation source) {
        @Override
        public String toString() {
            return from + " -> " + to + " " + message + (detail.isEmpty() ? "" : " " + detail);
        }
    }

    public record Difference(String field, String expected, String received) {
        @Override
        public String toString() {
            return field + ": expected " + expected + ", received " + received;
        }
    }

    /** A deviation that is about no particular message. */
    public static Deviation of(Verdict verdict, String summary, Optional<SourceLocation> source) {
        return new Deviation(verdict, summary, List.of(), Optional.empty(), List.of(), source);
    }

    /** The summary and the source line, on one line. */
    public String headline() {
        return summary + source.map(place -> " (" + place + ")").orElse("");
    }

    /** Everything, one fact a line. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(summary));
        expected.forEach(arrow -> lines.add("expected: " + arrow));
        received.ifPresent(message -> lines.add("received: " + message));
        differences.forEach(difference -> lines.add("differs:  " + difference));
        source.ifPresent(place -> lines.add("source:   " + place));
        return lines;
    }
}
