package org.rung.ui.internal.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Stops the run that is under way. */
public final class StopCommand extends AbstractHandler {
    public StopCommand() {
        Runnable update = () -> setBaseEnabled(LiveRun.playing().isPresent());
        LiveRun.CHANGED.listen(update);
        update.run();
    }

    @Override
    public Object execute(ExecutionEvent event) {
        LiveRun.playing().ifPresent(LiveRun::stop);
        return null;
    }
}
