package org.rung.app.internal;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rung.app.Probe;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.isdn.Access;
import org.rung.link.internal.isdn.DChannel;
import org.rung.link.internal.mtp.MtpTimer;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.internal.mtp.Msu;

/** Tries to bring up one link or link set, and keeps what it learns. */
public abstract class LinkCheck {
    private static final int MOST_NOTICES = 20;

    private final List<Line> lines;
    private final String goal;
    private final Set<String> notices = new LinkedHashSet<>();
    private Optional<String> failure = Optional.empty();

    private LinkCheck(List<Line> lines, String goal) {
        this.lines = lines;
        this.goal = goal;
    }

    /** Point codes make the links to one party a link set, and the settings of an access make each a D-channel. */
    public static List<LinkCheck> of(List<Line> lines, boolean monitoring, Scheduler clock) {
        if (!monitoring && sets(lines.get(0), "pointCode", "peerPointCode")) {
            return List.of(new OfLinkSet(lines, clock));
        }
        return lines.stream()
                .map(line -> !monitoring && sets(line, "side", "access", "channels")
                        ? new OfDChannel(line, clock)
                        : new OfSignal(line, clock))
                .toList();
    }

    private static boolean sets(Line line, String... names) {
        return Stream.of(names).anyMatch(name -> !line.settings().texts(name).isEmpty());
    }

    abstract void open();

    abstract boolean isUp();

    public abstract void close();

    public final void start() {
        try {
            open();
        } catch (LinkException broken) {
            fail(broken.getMessage());
        }
    }

    public final boolean isSettled() {
        return failure.isPresent() || isUp();
    }

    public final Probe.Finding finding() {
        return new Probe.Finding(
                lines.stream().map(Line::name).toList(),
                failure.isEmpty() && isUp(),
                failure.orElse(isUp() ? goal : "the check was stopped"),
                List.copyOf(notices));
    }

    public final void notice(String text) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(text);
        }
    }

    final void fail(String reason) {
        failure = failure.or(() -> Optional.of(reason));
    }

    private static final class OfLinkSet extends LinkCheck implements SignallingPoint.User {
        private final SignallingPoint point;
        private final Scheduler clock;
        private final Duration limit;

        OfLinkSet(List<Line> lines, Scheduler clock) {
            super(lines, "the peer can be reached");
            this.clock = clock;
            point = SignallingPoint.of(lines, clock);
            limit = MtpTimer.START.in(lines.get(0).settings());
        }

        /** A link set says nothing of a link that stays down while another carries its traffic. */
        @Override
        void open() {
            point.open(this);
            clock.after(limit, () -> point.trouble().ifPresent(this::fail));
        }

        @Override
        boolean isUp() {
            return point.isAvailable() && point.trouble().isEmpty();
        }

        @Override
        public void received(Msu message) {}

        @Override
        public void unavailable(String reason) {
            fail(reason);
        }

        @Override
        public void close() {
            point.close();
        }
    }

    private static final class OfDChannel extends LinkCheck implements DChannel.Listener {
        private final DChannel channel;

        OfDChannel(Line line, Scheduler clock) {
            super(List.of(line), "the data link is established");
            channel = new DChannel(Access.of(line.settings()), line.transport(), clock);
        }

        @Override
        void open() {
            channel.open(this);
        }

        @Override
        boolean isUp() {
            return channel.isUp();
        }

        @Override
        public void received(Octets message) {}

        @Override
        public void down(String reason) {
            fail(reason);
        }

        @Override
        public void close() {
            channel.close();
        }
    }

    /** Only listens: for a monitor, and for a link whose level 2 is to be tested. */
    private static final class OfSignal extends LinkCheck implements Transport.Listener {
        private final Line line;
        private final Scheduler clock;
        private boolean heard;
        private boolean heardErrors;

        OfSignal(Line line, Scheduler clock) {
            super(List.of(line), "frames are coming");
            this.line = line;
            this.clock = clock;
        }

        @Override
        void open() {
            Duration limit = MtpTimer.START.in(line.settings());
            line.transport().open(this);
            clock.after(limit, () -> {
                if (!heard) {
                    fail((heardErrors ? "only damaged frames" : "nothing") + " came within " + Durations.format(limit));
                }
            });
        }

        @Override
        boolean isUp() {
            return heard;
        }

        @Override
        public void received(Octets frame) {
            heard = true;
        }

        @Override
        public void receivedCorrupted() {
            heardErrors = true;
        }

        @Override
        public void failed(String reason) {
            fail(reason);
        }

        @Override
        public void close() {
            line.transport().close();
        }
    }
}
