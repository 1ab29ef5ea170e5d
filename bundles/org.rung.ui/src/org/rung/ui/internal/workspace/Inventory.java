package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.rung.lang.Sources;
import org.rung.model.Bed;
import org.rung.model.Pixit;
import org.rung.model.Statement;
import org.rung.model.Unit;
import org.rung.ui.internal.Latest;
import org.rung.ui.internal.Signal;
import org.rung.ui.internal.run.RunSettings;

/** What the saved files of the workspace offer: suites and campaigns, and the files that a run can be given. */
public record Inventory(List<Listing> listings, List<Offer> offers) {
    public static final Signal CHANGED = new Signal();

    private static final long PAUSE_MILLIS = 100;
    private static final AtomicBoolean FOLLOWING = new AtomicBoolean();
    private static final AtomicReference<Sources> PARSED = new AtomicReference<>();
    private static final AtomicReference<Inventory> CURRENT =
            new AtomicReference<>(new Inventory(List.of(), List.of()));
    private static final Latest<Inventory> READER = new Latest<>("Read the suites", read -> {
        CURRENT.set(read);
        CHANGED.fire();
    });

    public enum Use {
        PICS(Statement.class),
        PIXIT(Pixit.class),
        BED(Bed.class);

        final Class<? extends Unit> unit;

        Use(Class<? extends Unit> unit) {
            this.unit = unit;
        }
    }

    public record Offer(Use use, Path file) {}

    public static Inventory current() {
        return CURRENT.get();
    }

    public static void follow() {
        if (FOLLOWING.compareAndSet(false, true)) {
            ResourcesPlugin.getWorkspace()
                    .addResourceChangeListener(
                            event -> notice(Changes.in(event.getDelta())), IResourceChangeEvent.POST_CHANGE);
            RunSettings.onChange(Inventory::read);
            read();
            RunHistory.read();
        }
    }

    private static void notice(Changes changes) {
        if (changes.reshaped() || !changes.edited().isEmpty()) {
            PARSED.set(null);
            read();
        }
        if (changes.structural()) {
            RunHistory.read();
        }
    }

    private static void read() {
        READER.request(
                PAUSE_MILLIS,
                monitor -> new Survey(PARSED.updateAndGet(parsed -> parsed == null ? new Sources() : parsed), current())
                        .take(monitor));
    }

    public Optional<Listing> listing(Path file) {
        return listings.stream().filter(each -> each.file().equals(file)).findFirst();
    }

    /** What to run for a file: itself, or else a suite that is made of it. */
    public Optional<Listing> reaching(Path file) {
        return listing(file)
                .or(() -> listings.stream()
                        .filter(each -> each.files().contains(file))
                        .min(Comparator.comparing((Listing each) -> each.root().kind())
                                .thenComparing(each -> each.root()
                                        .purposes()
                                        .noneMatch(purpose ->
                                                purpose.location().file().equals(file)))));
    }

    public List<Path> offered(Use use, IProject project) {
        return offers.stream()
                .filter(offer -> offer.use() == use)
                .map(Offer::file)
                .filter(file -> Resources.projectOf(file).equals(Optional.of(project)))
                .toList();
    }
}
