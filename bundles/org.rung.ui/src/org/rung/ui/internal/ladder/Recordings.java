package org.rung.ui.internal.ladder;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorLauncher;
import org.rung.core.InputException;
import org.rung.protocol.Protocols;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.trace.Outcome;
import org.rung.trace.capture.CaptureEvents;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.workspace.PastRun;

/** Opens past runs and captures in the ladder view. Double-clicking a capture's file comes here too. */
public final class Recordings implements IEditorLauncher {
    /** What one message of a capture needs, with room to spare. */
    private static final long BYTES_PER_ROW = 600;

    /** Scrolls to a purpose, if one is named. */
    public static void show(Recording recording, String identifier) {
        ((LadderView) Ui.reveal(LadderView.ID)).show(recording, identifier);
    }

    public static void openRun(Path folder, String identifier) {
        Optional<Recording> atHand = LiveRun.latest()
                .map(LiveRun::recording)
                .filter(live -> live.origin().equals(folder));
        if (atHand.isPresent()) {
            show(atHand.get(), identifier);
        } else {
            Background.run(
                    "Open the run " + folder.getFileName(),
                    monitor -> readRun(folder, monitor),
                    run -> show(run, identifier));
        }
    }

    private static Recording readRun(Path folder, IProgressMonitor monitor) {
        Explanations.flush();
        StoredRun run = StoredRun.open(folder);
        RunDescription description = run.description();
        Recording recording = Recording.ofRun(
                description.title(),
                PastRun.subject(description.subject(), description.faults()),
                folder,
                run.outcomes().size());
        SubMonitor progress = SubMonitor.convert(monitor, recording.due());
        for (Outcome outcome : run.outcomes()) {
            progress.split(1);
            run.events(outcome.identifier()).forEach(recording);
        }
        recording.explanations().putAll(run.explanations());
        recording.reach(run.complete() ? Recording.Stage.FINISHED : Recording.Stage.CUT_SHORT);
        return recording;
    }

    static void openCapture(Path file, Optional<String> variant) {
        Background.run(
                "Open the capture " + file.getFileName(),
                monitor -> readCapture(file, variant, monitor),
                capture -> show(capture, ""));
    }

    static Recording readCapture(Path file, Optional<String> variant, IProgressMonitor monitor) {
        Recording recording = Recording.ofCapture(file);
        long mostRows = Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;
        CaptureEvents.read(file, variant.map(Protocols::named), event -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            if (recording.ladder().rows().size() > mostRows) {
                throw new InputException(
                        file,
                        "it has more than the " + mostRows
                                + " messages that fit into memory; split it, or give JAVA_OPTS a larger -Xmx");
            }
            recording.accept(event);
        });
        recording.reach(Recording.Stage.FINISHED);
        return recording;
    }

    public static void chooseCapture() {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.OPEN);
        dialog.setText("Open Capture");
        Optional.ofNullable(dialog.open()).ifPresent(name -> openCapture(Path.of(name), Optional.empty()));
    }

    public static void chooseRun() {
        DirectoryDialog dialog = new DirectoryDialog(Ui.window().getShell());
        dialog.setText("Open Run");
        Optional.ofNullable(dialog.open()).ifPresent(name -> openRun(Path.of(name), ""));
    }

    @Override
    public void open(IPath file) {
        openCapture(file.toPath(), Optional.empty());
    }
}
