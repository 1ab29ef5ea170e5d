package org.rung.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Turns Ctrl-C into a request to stop, and holds the process until the work has cleared up. */
final class Interruption implements BooleanSupplier {
    private static final Duration LONGEST_CLEARING = Duration.ofMinutes(3);
    private static final CountDownLatch FINISHED = new CountDownLatch(1);

    private volatile boolean requested;

    private Interruption() {}

    /** Does work that asks now and then whether it should stop. */
    static <T> T during(PrintWriter err, Function<BooleanSupplier, T> work) {
        Interruption interruption = new Interruption();
        Thread hook = new Thread(() -> interruption.hold(err), "rung-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.apply(interruption);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and ends when the command has printed its results.
            }
        }
    }

    static void exit(int status) {
        FINISHED.countDown();
        System.exit(status);
    }

    private void hold(PrintWriter err) {
        requested = true;
        err.println("rung: stopping; clearing up on the link");
        try {
            FINISHED.await(LONGEST_CLEARING.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean getAsBoolean() {
        return requested;
    }
}
