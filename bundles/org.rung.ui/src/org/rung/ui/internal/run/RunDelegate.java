package org.rung.ui.internal.run;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Launches a run. */
public final class RunDelegate extends LaunchConfigurationDelegate {
    private static final class RunLaunch extends Launch {
        private final LiveRun run;
        private volatile boolean over;

        RunLaunch(ILaunchConfiguration configuration, String mode) {
            super(configuration, mode, null);
            run = new LiveRun(RunSettings.of(configuration));
        }

        void start() {
            run.start(() -> {
                over = true;
                fireTerminate();
            });
        }

        @Override
        public boolean hasChildren() {
            return !over;
        }

        @Override
        public boolean canTerminate() {
            return !over;
        }

        @Override
        public boolean isTerminated() {
            return over;
        }

        @Override
        public void terminate() {
            run.stop();
        }
    }

    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        return new RunLaunch(configuration, mode);
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor) {
        ((RunLaunch) launch).start();
    }
}
