package org.rung.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Tells listeners, on the UI thread, that something has changed. Changes that come in a rush are told once. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean due = new AtomicBoolean();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** For as long as a widget lives. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** From any thread. */
    public void fire() {
        if (PlatformUI.isWorkbenchRunning() && due.compareAndSet(false, true)) {
            Ui.later(() -> {
                due.set(false);
                listeners.forEach(Runnable::run);
            });
        }
    }
}
