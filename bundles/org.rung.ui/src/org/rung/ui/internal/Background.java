package org.rung.ui.internal;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.rung.app.InvalidSourcesException;
import org.rung.core.InputException;
import org.rung.link.LinkException;

/** Work that the user has asked for. It runs off the UI thread, and the Progress view shows it. */
public final class Background {
    @FunctionalInterface
    public interface Work<T> {
        T perform(IProgressMonitor monitor) throws CoreException;
    }

    private Background() {}

    /** {@code done} gets the result on the UI thread. After bad input the user gets the message instead. */
    public static <T> void run(String name, Work<T> work, Consumer<T> done) {
        Jobs.shown(name, monitor -> {
                    try {
                        T result = work.perform(monitor);
                        Ui.later(() -> done.accept(result));
                    } catch (InputException | InvalidSourcesException | LinkException refused) {
                        Ui.complain(name, refused.getMessage());
                    }
                })
                .schedule();
    }

    public static void run(String name, ICoreRunnable work) {
        run(
                name,
                monitor -> {
                    work.run(monitor);
                    return name;
                },
                finished -> {});
    }
}
