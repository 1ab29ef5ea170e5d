package org.rung.app;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.rung.app.internal.BedLinks;
import org.rung.app.internal.LinkCheck;
import org.rung.app.internal.SourceFiles;
import org.rung.lang.Beds;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;
import org.rung.link.internal.remote.RemoteServer;
import org.rung.model.Bed;
import org.rung.model.Link;

/** Looks at the hardware of this machine, and tries the links of a bed. It makes no call and touches no circuit. */
public final class Probe {
    /** What one driver has; {@code problem} is empty unless it could not be asked. */
    public record Driver(String transport, List<TransportProvider.Span> spans, String problem) {}

    /**
     * How far the links to one party came.
     *
     * @param detail what was reached, or why not
     * @param notices what the links reported on the way, such as alarms
     */
    public record Finding(List<String> links, boolean up, String detail, List<String> notices) {}

    private Probe() {}

    /** The transports that have hardware, or a reason why they have none. */
    public static List<Driver> drivers() {
        return Transports.all().stream()
                .map(Probe::ask)
                .filter(driver -> !driver.spans().isEmpty() || !driver.problem().isEmpty())
                .toList();
    }

    private static Driver ask(TransportProvider provider) {
        try {
            return new Driver(provider.name(), provider.spans(), "");
        } catch (LinkException absent) {
            return new Driver(provider.name(), List.of(), absent.getMessage());
        }
    }

    /**
     * Brings all links of a bed up, as far as their settings tell what they carry, and takes them down again.
     *
     * @throws InputException if the bed cannot be used
     * @throws InvalidSourcesException if it has errors
     */
    public static List<Finding> check(Path bedFile, BooleanSupplier stopRequested) {
        Bed bed = SourceFiles.single(bedFile, Bed.class, "bed");
        Scheduler clock = Scheduler.realTime();
        List<LinkCheck> checks = new ArrayList<>();
        for (List<Link> links : BedLinks.byNeighbour(bed).values()) {
            checks.addAll(LinkCheck.of(
                    links.stream().map(link -> Beds.line(link, clock)).toList(), bed.isMonitoring(), clock));
        }
        try {
            checks.forEach(LinkCheck::start);
            clock.runUntil(() -> stopRequested.getAsBoolean() || checks.stream().allMatch(LinkCheck::isSettled));
            return checks.stream().map(LinkCheck::finding).toList();
        } finally {
            checks.forEach(LinkCheck::close);
        }
    }

    /** Is the card's end of a remote link, until the input ends. */
    public static void serve(InputStream in, OutputStream out) {
        RemoteServer.serve(in, out);
    }
}
