package org.rung.report.internal.results;

import java.nio.file.Path;
import org.rung.core.SourceLocation;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Outcome;

/**
 * Cuts the sources that a result names down to their file names. A report leaves the laboratory, and must read the same
 * from whichever folder it is made.
 */
final class Placeless {
    private Placeless() {}

    static Event of(Event event) {
        if (event instanceof Event.MessageSeen seen) {
            return new Event.MessageSeen(
                    seen.time(),
                    seen.from(),
                    seen.to(),
                    seen.protocol(),
                    seen.transfer(),
                    seen.role(),
                    seen.source().map(Placeless::of));
        }
        if (event instanceof Event.Deviated deviated) {
            return new Event.Deviated(deviated.time(), of(deviated.deviation()));
        }
        return event instanceof Event.PurposeFinished finished
                ? new Event.PurposeFinished(finished.time(), of(finished.outcome()))
                : event;
    }

    static Outcome of(Outcome outcome) {
        String reason =
                outcome.decisive().map(deviation -> of(deviation).headline()).orElse(outcome.reason());
        return new Outcome(
                outcome.identifier(),
                outcome.title(),
                outcome.verdict(),
                reason,
                outcome.deviations().stream().map(Placeless::of).toList(),
                outcome.reservations(),
                outcome.duration());
    }

    private static Deviation of(Deviation deviation) {
        return new Deviation(
                deviation.verdict(),
                deviation.summary(),
                deviation.expected(),
                deviation.received(),
                deviation.differences(),
                deviation.source().map(Placeless::of));
    }

    private static SourceLocation of(SourceLocation source) {
        return new SourceLocation(
                Path.of(source.file().toString().replaceFirst(".*[/\\\\]", "")), source.line(), source.column());
    }
}
