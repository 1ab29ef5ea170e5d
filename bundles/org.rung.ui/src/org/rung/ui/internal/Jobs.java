package org.rung.ui.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.rung.ui.internal.run.LiveRun;

/** Makes the bundle's jobs, and ends them before the workspace closes. A run under way first clears up its links. */
public final class Jobs implements BundleActivator {
    private static volatile boolean closed;

    /** One that the Progress view shows. */
    static Job shown(String name, ICoreRunnable work) {
        return new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException failure) {
                    return failure.getStatus();
                }
            }

            @Override
            public boolean shouldSchedule() {
                return !closed;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Jobs.class;
            }
        };
    }

    public static Job hidden(String name, ICoreRunnable work) {
        Job job = shown(name, work);
        job.setSystem(true);
        return job;
    }

    @Override
    public void start(BundleContext context) {
        closed = false;
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        closed = true;
        LiveRun.playing().ifPresent(LiveRun::stop);
        Job.getJobManager().cancel(Jobs.class);
        Job.getJobManager().join(Jobs.class, null);
    }
}
