package org.rung.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Display;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.trace.Event;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Jobs;
import org.rung.ui.internal.Signal;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.ladder.Recording;
import org.rung.ui.internal.ladder.Recordings;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.PastRun;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RunHistory;

/** A run under way. It plays on a thread of its own and never waits for the UI thread, which takes its events in slices. */
public final class LiveRun {
    /** The run began, advanced, asked something or ended. */
    public static final Signal CHANGED = new Signal();

    private static final long SLICE_NANOS = 6_000_000;
    private static final int FRAME_MILLIS = 16;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss");
    private static final AtomicReference<LiveRun> PLAYING = new AtomicReference<>();
    private static LiveRun latest;

    private final RunSettings settings;
    private final Prompts prompts = new Prompts();
    private final LinkStates links = new LinkStates();
    private final Queue<Runnable> news = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean telling = new AtomicBoolean();
    private volatile boolean stopping;
    private Recording recording;

    LiveRun(RunSettings settings) {
        this.settings = settings;
    }

    /** The one that began last. For the UI thread. */
    public static Optional<LiveRun> latest() {
        return Optional.ofNullable(latest);
    }

    public static Optional<LiveRun> playing() {
        return Optional.ofNullable(PLAYING.get());
    }

    void start(Runnable ended) {
        if (!PLAYING.compareAndSet(null, this)) {
            Ui.complain("Run", "Another run is under way. Stop it, or wait for its end.");
            ended.run();
            return;
        }
        CHANGED.fire();
        Background.run("Run", monitor -> {
            try {
                play(monitor);
            } finally {
                PLAYING.set(null);
                CHANGED.fire();
                ended.run();
            }
        });
    }

    private void play(IProgressMonitor monitor) throws CoreException {
        Path suite = Resources.resolve(settings.suite());
        Plan plan = Plan.load(suite).only(settings.only(), List.of());
        int total = plan.purposes().size() + plan.exemptions().size();
        if (total == 0) {
            throw new InputException(
                    suite,
                    "there is no purpose "
                            + (settings.only().isEmpty() ? "here" : "like " + Names.list(settings.only(), "or")));
        }
        Path folder = freeFolder(suite, plan);
        Run run = new Run(
                plan,
                new RunOptions(
                        folder,
                        settings.path(Inventory.Use.PICS),
                        settings.path(Inventory.Use.PIXIT),
                        settings.path(Inventory.Use.BED),
                        settings.faults(),
                        settings.realTime(),
                        false),
                prompts);
        monitor.beginTask(plan.title(), total);
        tell(() ->
                begin(Recording.ofRun(plan.title(), PastRun.subject(run.subject(), settings.faults()), folder, total)));
        BooleanSupplier stopped = () -> {
            if (!stopping && monitor.isCanceled()) {
                stop();
            }
            return stopping;
        };
        boolean whole = false;
        try {
            run.execute(
                    event -> {
                        tell(() -> take(event));
                        report(event, folder, monitor);
                        if (settings.inVirtualTime()) {
                            Pace.dwellOn(event, stopped);
                        }
                    },
                    stopped);
            // Stop is also the usual end of monitoring.
            whole = !stopping || StoredRun.open(folder).description().method() == RunDescription.Method.MONITOR;
        } finally {
            Recording.Stage end = whole ? Recording.Stage.FINISHED : Recording.Stage.CUT_SHORT;
            prompts.withdraw("the run has ended");
            tell(() -> recording.reach(end));
            Resources.refresh(folder);
            RunHistory.read();
        }
    }

    private static Path freeFolder(Path suite, Plan plan) {
        IProject project = Resources.projects().stream()
                .filter(each -> suite.startsWith(Resources.pathOf(each)))
                .findFirst()
                .orElseThrow(() -> new InputException(suite, "a suite must be in a project, which keeps its runs"));
        Path first = Resources.pathOf(project)
                .resolve("runs")
                .resolve(plan.units().get(0).getName() + "-" + STAMP.format(LocalDateTime.now()));
        Path folder = first;
        for (int number = 2; Files.exists(folder); number++) {
            folder = first.resolveSibling(first.getFileName() + "-" + number);
        }
        return folder;
    }

    private static void report(Event event, Path folder, IProgressMonitor monitor) {
        if (event instanceof Event.PurposeStarted started) {
            monitor.subTask(started.identifier());
        } else if (event instanceof Event.PurposeFinished) {
            monitor.worked(1);
            if (RunHistory.runs().stream().noneMatch(run -> run.folder().equals(folder))) {
                Jobs.hidden("Refresh a run's folder", unused -> Resources.refresh(folder))
                        .schedule();
            }
            RunHistory.read();
        }
    }

    private void begin(Recording begun) {
        recording = begun;
        latest = this;
        Recordings.show(begun, "");
    }

    private void take(Event event) {
        links.accept(event);
        recording.accept(event);
    }

    private void tell(Runnable change) {
        news.add(change);
        if (telling.compareAndSet(false, true)) {
            Ui.later(this::takeSlice);
        }
    }

    private void takeSlice() {
        long end = System.nanoTime() + SLICE_NANOS;
        while (!news.isEmpty() && System.nanoTime() < end) {
            news.remove().run();
        }
        CHANGED.fire();
        Display.getCurrent().timerExec(FRAME_MILLIS, () -> {
            telling.set(false);
            if (!news.isEmpty() && telling.compareAndSet(false, true)) {
                takeSlice();
            }
        });
    }

    /** The trial of the moment ends and is cleared up; the purposes after it are not run. */
    public void stop() {
        stopping = true;
        prompts.withdraw("the run was stopped");
        CHANGED.fire();
    }

    public RunSettings settings() {
        return settings;
    }

    public Prompts prompts() {
        return prompts;
    }

    public LinkStates links() {
        return links;
    }

    public Recording recording() {
        return recording;
    }
}
