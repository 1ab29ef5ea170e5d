package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.rung.core.Names;
import org.rung.report.ReportDetail;
import org.rung.report.RunDescription;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** A run's folder, as it was last read. */
public record PastRun(
        Path folder,
        IProject project,
        RunDescription description,
        boolean complete,
        List<Outcome> outcomes,
        Map<String, String> explanations,
        Map<ReportDetail, String> details) {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    public boolean lacksExplanation(Outcome outcome) {
        return outcome.verdict().wasRun()
                && outcome.verdict() != Verdict.PASS
                && !explanations.containsKey(outcome.identifier());
    }

    /** An empty name stands for the simulator. The run holds a copy of its bed, so only the file's own name can be compared. */
    boolean wasOn(String bed) {
        return description
                .bed()
                .map(copy -> copy.getFileName().toString().equals(bed.replaceFirst(".*[/\\\\]", "")))
                .orElse(bed.isEmpty() && description.method() == RunDescription.Method.SIMULATOR);
    }

    public String when() {
        return WHEN.format(description.started());
    }

    /** What was tested, and with which faults. */
    public static String subject(String subject, List<String> faults) {
        return subject + (faults.isEmpty() ? "" : " with the fault " + Names.list(faults, "and"));
    }

    public String subject() {
        return subject(description.subject(), description.faults());
    }
}
