package org.rung.ui.internal.ladder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.jobs.Job;
import org.rung.core.InputException;
import org.rung.report.StoredRun;
import org.rung.ui.internal.Jobs;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.RunHistory;

/** Writes explanations into their runs' folders as they are typed. */
public final class Explanations {
    private record Subject(Path run, String identifier) {}

    private static final long PAUSE_MILLIS = 400;
    private static final Map<Subject, String> UNWRITTEN = new ConcurrentHashMap<>();
    private static final Job WRITER = Jobs.hidden("Store explanations", monitor -> flush());

    private Explanations() {}

    static void store(Path run, String identifier, String text) {
        UNWRITTEN.put(new Subject(run, identifier), text);
        WRITER.schedule(PAUSE_MILLIS);
    }

    /** Writes now what is still to be written. */
    public static synchronized void flush() {
        for (Subject subject : List.copyOf(UNWRITTEN.keySet())) {
            try {
                StoredRun.open(subject.run()).explain(subject.identifier(), UNWRITTEN.remove(subject));
                RunHistory.read();
            } catch (InputException unwritable) {
                UNWRITTEN.remove(subject);
                Ui.complain("The explanation is not stored", unwritable.getMessage());
            }
        }
    }
}
