package org.rung.ui.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Computes off the UI thread, one request at a time, and shows only the answer to the newest. */
public final class Latest<T> {
    private final AtomicReference<Background.Work<T>> newest = new AtomicReference<>();
    private final Job job;

    /** {@code show} is called on the UI thread. */
    public Latest(String name, Consumer<T> show) {
        job = Jobs.hidden(name, monitor -> {
            Background.Work<T> work = newest.get();
            if (work != null) {
                T result = work.perform(monitor);
                Ui.later(() -> {
                    if (newest.compareAndSet(work, null)) {
                        show.accept(result);
                    }
                });
            }
        });
        job.setPriority(Job.SHORT);
    }

    /** Ends with a widget. */
    public Latest(String name, Widget owner, Consumer<T> show) {
        this(name, show);
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    public void request(long delayMillis, Background.Work<T> work) {
        // A new object for each request, even where the caller's lambda is a constant.
        newest.set(work::perform);
        job.cancel();
        job.schedule(delayMillis);
    }

    public boolean isBusy() {
        return newest.get() != null;
    }

    public void cancel() {
        newest.set(null);
        job.cancel();
    }
}
