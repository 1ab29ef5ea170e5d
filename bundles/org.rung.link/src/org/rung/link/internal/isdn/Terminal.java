package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.rung.link.Scheduler;
import org.rung.link.internal.isdn.TeiMessage.Kind;

/** The user side of a multipoint access: it asks for a TEI, and for another when that one is removed. */
final class Terminal implements Endpoints {
    private static final Duration T202 = Duration.ofSeconds(2);
    private static final int N202 = 3;
    private static final int REFERENCES = 0x10000;

    private final Channel channel;
    private final Scheduler scheduler;
    private final Random random;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;
    private Optional<DataLink> link = Optional.empty();
    private int tei;
    private int reference;

    Terminal(Channel channel, Scheduler scheduler) {
        this.channel = channel;
        this.scheduler = scheduler;
        // Terminals on a real bus must not draw the same references; a simulated run must be repeatable.
        random = scheduler.isVirtual() ? new Random(0) : new Random();
    }

    @Override
    public void start() {
        link.ifPresentOrElse(DataLink::establish, () -> request(N202));
    }

    private void request(int attempts) {
        timer.cancel();
        if (attempts == 0) {
            channel.unanswered();
            return;
        }
        reference = random.nextInt(REFERENCES);
        channel.transmit(new TeiMessage(Kind.REQUEST, reference, LapdFrame.BROADCAST).frame());
        timer = scheduler.after(T202, () -> request(attempts - 1));
    }

    @Override
    public void manage(TeiMessage message) {
        boolean all = message.tei() == LapdFrame.BROADCAST;
        if (link.isEmpty()) {
            if (message.kind() == Kind.ASSIGNED && message.reference() == reference && !all) {
                timer.cancel();
                tei = message.tei();
                link = Optional.of(channel.newLink(tei));
                start();
            }
        } else if (message.kind() == Kind.CHECK_REQUEST && (all || message.tei() == tei)) {
            channel.transmit(new TeiMessage(Kind.CHECK_RESPONSE, random.nextInt(REFERENCES), tei).frame());
        } else if (message.kind() == Kind.REMOVE && (all || message.tei() == tei)) {
            stop();
            channel.failed("the network removed TEI " + tei);
            start();
        }
    }

    @Override
    public Optional<DataLink> heardFrom(int heard) {
        return link.filter(own -> heard == tei);
    }

    @Override
    public Optional<DataLink> current() {
        return link;
    }

    @Override
    public void stop() {
        timer.cancel();
        link.ifPresent(DataLink::stop);
        link = Optional.empty();
    }
}
