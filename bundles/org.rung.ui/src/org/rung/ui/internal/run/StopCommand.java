package org.rung.ui.internal.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Stops the run that is under way. */
public final class StopCommand extends AbstractHandler {
    public StopCommand() {
        LiveRun.CHANGED.listen(this::update);
        setBaseEnabled(LiveRun.playing().isPresent());
    }

    private void update() {
        if (isEnabled() != LiveRun.playing().isPresent()) {
            setBaseEnabled(!isEnabled());
            // The tool bar would otherwise notice only at the next click.
            PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        LiveRun.playing().ifPresent(LiveRun::stop);
        return null;
    }
}
