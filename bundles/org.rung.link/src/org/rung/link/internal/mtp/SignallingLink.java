package org.rung.link.internal.mtp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;

/** One link as level 3 manages it: aligned, tested, available for traffic, and restored after a failure. */
public final class SignallingLink {
    /** What a link tells its link set. */
    interface Owner {
        boolean hasAvailableLink();

        void linkAvailable(SignallingLink link);

        /** An available link has failed. It is not aligned again until {@link SignallingLink#restore}. */
        void linkFailed(SignallingLink link);

        /** The link cannot come up as the bed describes it. */
        void linkUnusable(SignallingLink link);

        void received(SignallingLink link, Msu message);
    }

    private final Line line;
    private final int code;
    private final Address address;
    private final Owner owner;
    private final LinkSet.Tap tap;
    private final Level2 level2;
    private final LinkTest test;
    private final Countdown t17;
    private LinkObserver observer;
    private boolean active = true;
    private boolean available;
    private boolean changingOver;
    private boolean buffersLost;
    private boolean gone;
    private boolean discardNoted;
    private String failure = "";
    private String misfit = "";

    SignallingLink(Line line, int code, Address address, Scheduler scheduler, Owner owner, LinkSet.Tap tap) {
        this.line = line;
        this.code = code;
        this.address = address;
        this.owner = owner;
        this.tap = tap;
        Events events = new Events();
        level2 = new Level2(line, scheduler, events);
        test = new LinkTest(line, scheduler, events);
        t17 = new Countdown(scheduler, MtpTimer.REALIGNMENT, line);
    }

    public int code() {
        return code;
    }

    public boolean isAvailable() {
        return available;
    }

    public void activate() {
        active = true;
        t17.startUnlessRunning(this::align);
    }

    public void deactivate() {
        active = false;
        fail("it was deactivated");
    }

    /** Fails the link so that nothing is known of what it has sent and accepted, as when its terminal breaks. */
    public void loseTerminal() {
        buffersLost = true;
        active = false;
        fail("its terminal failed");
    }

    void open(LinkObserver newObserver) {
        observer = newObserver;
        level2.open(observer);
        align();
    }

    void send(Msu message) {
        tap.outgoing(message).ifPresent(passed -> level2.send(passed.octets()));
    }

    void send(Heading heading, int linkCode, Octets contents) {
        send(address.message(heading, linkCode, contents));
    }

    void fail(String reason) {
        level2.stop();
        test.stop();
        if (!reason.equals(failure)) {
            observer.notice("link " + line.name() + " is out of service: " + reason);
        }
        failure = reason;
        if (available) {
            available = false;
            changingOver = true;
            owner.linkFailed(this);
        } else {
            t17.start(this::align);
        }
    }

    /** Ends the changeover, and with it the need for what level 2 still holds. */
    void restore() {
        changingOver = false;
        t17.start(this::align);
    }

    OptionalInt lastAccepted() {
        return buffersLost
                ? OptionalInt.empty()
                : OptionalInt.of(level2.buffers().lastAccepted());
    }

    /** The traffic that has not reached the peer. */
    List<Msu> retrieve(OptionalInt lastAcceptedByPeer) {
        return level2.buffers().retrieve(buffersLost ? OptionalInt.empty() : lastAcceptedByPeer).stream()
                .flatMap(octets -> Msu.parse(octets).stream())
                .filter(Msu::isTraffic)
                .toList();
    }

    boolean isUnusable() {
        return gone || !misfit.isEmpty();
    }

    /** Why the link is not available, in words that tell what to look at. */
    String trouble() {
        String why;
        if (gone) {
            why = failure;
        } else if (!misfit.isEmpty()) {
            why = misfit;
        } else if (level2.isInService()) {
            why =
                    "it aligned, but the peer does not answer the link test; check pointCode, peerPointCode, network and slc";
        } else {
            why = failure.isEmpty() ? level2.peerActivity() : failure + " (" + level2.peerActivity() + ")";
        }
        return "link " + line.name() + ": " + why;
    }

    void close() {
        active = false;
        available = false;
        test.stop();
        t17.stop();
        level2.close();
    }

    private void align() {
        if (active && !gone && !changingOver) {
            buffersLost = false;
            level2.setEmergency(!owner.hasAvailableLink());
            level2.start();
        }
    }

    private void take(Msu message) {
        boolean isTest = message.service() == Msu.LINK_TEST;
        Optional<String> mismatch = address.mismatch(message);
        if (mismatch.isEmpty() && isTest && message.sls() != code) {
            mismatch = Optional.of("the peer calls it link " + message.sls() + ", but the bed has slc = " + code);
        }
        if (mismatch.isPresent()) {
            discard(mismatch.get(), isTest);
        } else if (isTest) {
            Heading.of(message)
                    .ifPresent(heading -> test.received(heading, message.data().from(1)));
        } else {
            owner.received(this, message);
        }
    }

    /** A link test goes no further than the link, so its label shows for certain how the peer is set up. */
    private void discard(String why, boolean isTest) {
        if (isTest && !available) {
            misfit = why;
            owner.linkUnusable(this);
        } else if (!discardNoted) {
            discardNoted = true;
            observer.notice("link " + line.name() + ": a message was discarded: " + why);
        }
    }

    private final class Events implements Level2.User, LinkTest.Control {
        @Override
        public void inService() {
            test.start();
        }

        @Override
        public void outOfService(String reason) {
            fail(reason);
        }

        @Override
        public void remoteOutage() {
            fail("the peer reports a processor outage");
        }

        @Override
        public void received(Octets octets) {
            Msu.parse(octets).map(tap::incoming).ifPresent(SignallingLink.this::take);
        }

        @Override
        public void lost(String reason) {
            gone = true;
            fail(reason);
            owner.linkUnusable(SignallingLink.this);
        }

        @Override
        public void sendTest(Heading heading, Octets contents) {
            send(heading, code, contents);
        }

        @Override
        public void passed() {
            if (!available) {
                available = true;
                failure = "";
                misfit = "";
                observer.notice("link " + line.name() + " is in service");
                owner.linkAvailable(SignallingLink.this);
            }
        }

        @Override
        public void failed(String reason) {
            fail(reason);
        }
    }
}
