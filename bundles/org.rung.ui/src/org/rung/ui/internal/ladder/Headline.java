package org.rung.ui.internal.ladder;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Ui;

/** What the ladder shows, how far its run has come, and how it stands. */
final class Headline {
    private final Composite strip;
    private final Label mark;
    private final Label title;
    private final Label summary;
    private final ProgressBar progress;

    Headline(Composite parent) {
        strip = Ui.strip(parent, 3);
        mark = new Label(strip, SWT.NONE);
        GridDataFactory.swtDefaults().span(1, 2).hint(18, 18).applyTo(mark);
        title = Ui.wide(new Label(strip, SWT.NONE));
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        progress = new ProgressBar(strip, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(progress);
        summary = Ui.paragraph(strip, "");
        ((GridData) summary.getLayoutData()).horizontalSpan = 2;
        Ui.present(strip, false);
    }

    void show(Recording recording) {
        List<Verdict> verdicts = new ArrayList<>(
                recording.tally().outcomes().stream().map(Outcome::verdict).toList());
        boolean playing = recording.stage() == Recording.Stage.PLAYING;
        progress.setVisible(playing);
        progress.setMaximum(Math.max(1, recording.due()));
        progress.setSelection(verdicts.size());
        if (recording.stage() != Recording.Stage.FINISHED) {
            verdicts.add(Verdict.NOT_RUN);
        }
        mark.setImage(Icon.ofAll(verdicts)
                .orElse(playing ? Icon.RUN : recording.isCapture() ? Icon.CAPTURE : Icon.SKIPPED)
                .image());
        Ui.write(title, recording.title());
        Ui.write(summary, recording.summary());
        Ui.present(strip, true);
    }
}
