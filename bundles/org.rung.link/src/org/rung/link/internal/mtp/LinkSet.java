package org.rung.link.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.internal.mtp.LoadSharing.Share;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;

/** Level 3 of a signalling point without transfer function, towards one adjacent point. */
public final class LinkSet implements SignallingPoint {
    /** Sees each message between levels 2 and 3, and may change it. A simulated point has its faults here. */
    public interface Tap {
        Tap NONE = new Tap() {};

        default Optional<Msu> outgoing(Msu message) {
            return Optional.of(message);
        }

        default Msu incoming(Msu message) {
            return message;
        }
    }

    private final Address address;
    private final List<SignallingLink> links = new ArrayList<>();
    private final LoadSharing sharing = new LoadSharing(links);
    private final Diversions diversions;
    private final Countdown t21;
    private final Countdown startLimit;
    private User user;
    private boolean available;
    private boolean peerAllowsTraffic;
    private boolean outageReported;

    public LinkSet(List<Line> lines, Scheduler scheduler, Tap tap) {
        address = Address.of(lines);
        Management management = new Management();
        for (int code : Address.linkCodes(lines)) {
            links.add(new SignallingLink(lines.get(links.size()), code, address, scheduler, management, tap));
        }
        diversions = new Diversions(sharing, lines.get(0).settings(), scheduler);
        t21 = new Countdown(scheduler, MtpTimer.RESTART, lines.get(0));
        startLimit = new Countdown(scheduler, MtpTimer.START, lines.get(0));
    }

    @Override
    public Address address() {
        return address;
    }

    public List<SignallingLink> links() {
        return List.copyOf(links);
    }

    public Optional<SignallingLink> link(long code) {
        return links.stream().filter(link -> link.code() == code).findFirst();
    }

    @Override
    public void open(User newUser) {
        user = newUser;
        try {
            links.forEach(link -> link.open(user));
        } catch (LinkException failure) {
            close();
            throw failure;
        }
        startLimit.start(() -> {
            if (!t21.isRunning()) {
                reportOutage("no link came into service within " + startLimit + ": ");
            }
        });
    }

    @Override
    public boolean isAvailable() {
        return available;
    }

    @Override
    public Optional<String> trouble() {
        return links.stream()
                .filter(link -> !link.isAvailable())
                .map(SignallingLink::trouble)
                .reduce((first, second) -> first + "; " + second);
    }

    @Override
    public void send(int service, int sls, Octets data) {
        sharing.send(address.message(service, sls, data));
    }

    @Override
    public void close() {
        available = false;
        t21.stop();
        startLimit.stop();
        diversions.abandon();
        links.forEach(SignallingLink::close);
    }

    private void reportOutage(String lead) {
        if (!outageReported) {
            outageReported = true;
            user.unavailable(lead + trouble().orElse(""));
        }
    }

    private void startTraffic() {
        t21.stop();
        startLimit.stop();
        available = true;
        outageReported = false;
        sharing.all().forEach(Share::release);
        user.available();
    }

    private void trafficAllowed() {
        peerAllowsTraffic = true;
        if (t21.isRunning()) {
            startTraffic();
        }
    }

    private final class Management implements SignallingLink.Owner {
        @Override
        public boolean hasAvailableLink() {
            return !sharing.available().isEmpty();
        }

        @Override
        public void linkAvailable(SignallingLink link) {
            if (available) {
                diversions.changeBack();
            } else if (!t21.isRunning()) {
                link.send(Heading.TRA, 0, Octets.EMPTY);
                t21.start(LinkSet.this::startTraffic);
                if (peerAllowsTraffic) {
                    startTraffic();
                }
            }
        }

        @Override
        public void linkFailed(SignallingLink link) {
            if (hasAvailableLink()) {
                diversions.changeOver(link);
                return;
            }
            available = false;
            peerAllowsTraffic = false;
            t21.stop();
            diversions.abandon();
            link.restore();
            reportOutage("");
        }

        @Override
        public void linkUnusable(SignallingLink link) {
            if (links.stream().allMatch(SignallingLink::isUnusable)) {
                reportOutage("");
            }
        }

        @Override
        public void received(SignallingLink via, Msu message) {
            if (message.isTraffic()) {
                // A peer without the restart procedure sends no TRA; its traffic says as much.
                trafficAllowed();
                user.received(message);
                return;
            }
            Heading.of(message).ifPresent(heading -> {
                if (heading == Heading.TRA) {
                    trafficAllowed();
                } else {
                    link(message.sls())
                            .ifPresent(concerned -> diversions.received(
                                    via, concerned, heading, message.data().from(1)));
                }
            });
        }
    }
}
