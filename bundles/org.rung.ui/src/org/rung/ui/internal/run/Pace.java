package org.rung.ui.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.rung.trace.Event;
import org.rung.ui.internal.Ui;

/** Slows a run in virtual time, which would be over in a blink, so that people can watch it. Its clock does not notice. */
public final class Pace {
    private static final ScopedPreferenceStore PREFERENCES =
            new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.BUNDLE);
    private static final String FULL_SPEED = "fullSpeed";
    private static final Duration MESSAGE = Duration.ofMillis(200);
    private static final Duration VERDICT = Duration.ofMillis(500);
    private static final long GLANCE_NANOS = 20_000_000;

    private Pace() {}

    public static boolean isFullSpeed() {
        return PREFERENCES.getBoolean(FULL_SPEED);
    }

    public static void setFullSpeed(boolean full) {
        PREFERENCES.setValue(FULL_SPEED, full);
        try {
            PREFERENCES.save();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void dwellOn(Event event, BooleanSupplier stopped) {
        Duration pause = Duration.ZERO;
        if (event instanceof Event.MessageSeen seen && seen.role() != Event.Role.UNJUDGED) {
            pause = MESSAGE;
        } else if (event instanceof Event.PurposeFinished finished
                && finished.outcome().verdict().wasRun()) {
            pause = VERDICT;
        }
        long end = System.nanoTime() + pause.toNanos();
        while (System.nanoTime() < end && !isFullSpeed() && !stopped.getAsBoolean()) {
            LockSupport.parkNanos(GLANCE_NANOS);
        }
    }
}
