package org.rung.sim.internal.mtp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rung.link.Line;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.link.internal.mtp.LinkSet;
import org.rung.link.internal.mtp.SignallingLink;

/** Levels 2 and 3 with a user part for test traffic, operated by the upper tester. */
final class TestedPoint implements UpperTester {
    private final LinkSet linkSet;
    private final TrafficUser traffic;

    TestedPoint(List<Line> given, Set<PointFault> faults, Scheduler scheduler) {
        List<Line> lines = new ArrayList<>();
        for (Line line : given) {
            Settings settings = line.settings();
            for (PointFault fault : faults) {
                settings = fault.timers(settings);
            }
            lines.add(new Line(line.name(), line.transport(), settings));
        }
        if (faults.contains(PointFault.OTHER_LOAD_SHARING)) {
            Collections.reverse(lines);
        }
        linkSet = new LinkSet(lines, scheduler, new FaultyTap(faults));
        traffic = new TrafficUser(linkSet, faults);
        linkSet.open(traffic);
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        reply.accept(request.kind() == Request.Kind.RESTORE ? activateAll() : obey(request));
    }

    private Reply obey(Request request) {
        return switch (request.name()) {
            case "linksActive" -> activateAll();
            case "restartPoint" -> {
                linkSet.links().forEach(SignallingLink::deactivate);
                yield activateAll();
            }
            case "activateLink" -> onLink(request, SignallingLink::activate);
            case "deactivateLink" -> onLink(request, SignallingLink::deactivate);
            case "failTerminal" -> onLink(request, SignallingLink::loseTerminal);
            case "sendTraffic" -> traffic.send(request.arguments());
            case "trafficArrived" -> traffic.confirm(request.arguments());
            default -> Reply.declined("the simulated signalling point does not know '" + request.name() + "'");
        };
    }

    private Reply activateAll() {
        traffic.forget();
        linkSet.links().forEach(SignallingLink::activate);
        return Reply.DONE;
    }

    private Reply onLink(Request request, Consumer<SignallingLink> action) {
        Optional<SignallingLink> link = request.connection().flatMap(connection -> linkSet.link(connection.number()));
        link.ifPresent(action);
        return link.isPresent() ? Reply.DONE : Reply.declined("there is no such link");
    }

    @Override
    public void close() {
        linkSet.close();
    }
}
