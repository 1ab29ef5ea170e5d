package org.rung.report;

import org.rung.model.Purpose;
import org.rung.model.query.PurposeEntry;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.prose.Narrative;
import org.rung.report.internal.prose.Narrator;
import org.rung.report.internal.prose.Sentence;
import org.rung.trace.ladder.Ladder;

/**
 * A purpose as its document will show it.
 *
 * @param text the generated sentence; for a sequence purpose its objective and description, and for prose the prose
 * @param ladder what it expects; without rows if it has no steps
 */
public record PurposePreview(String text, Ladder ladder) {
    /** The purpose's files must be free of errors. */
    public static PurposePreview of(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        Narrative narrative = new Narrator().of(entry);
        String steps = purpose.getSteps().isEmpty()
                ? ""
                : English.join(
                        "\n", String.join("\n", narrative.preconditions()), String.join("\n", narrative.description()));
        String text = narrative
                .sentence()
                .map(Sentence::toString)
                .orElseGet(() -> English.join(
                        "\n", purpose.getObjective(), purpose.getProse(), purpose.getNotApplicable(), steps));
        return new PurposePreview(text, narrative.diagram());
    }
}
