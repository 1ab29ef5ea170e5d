package org.rung.app.internal;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** A simulator's end of a link. It outlasts the runs that come and go at the other end: once lost, it is opened afresh. */
public final class LastingTransport implements Transport {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Supplier<Transport> maker;
    private final Scheduler scheduler;
    private final Consumer<String> log;
    private Transport current;
    private boolean open;
    private Listener user;
    private Scheduler.Timer reopening = Scheduler.Timer.NONE;
    private String lastNotice = "";

    public LastingTransport(Supplier<Transport> maker, Scheduler scheduler, Consumer<String> log) {
        this.maker = maker;
        this.scheduler = scheduler;
        this.log = log;
        current = maker.get();
    }

    @Override
    public Set<Capability> capabilities() {
        return current.capabilities();
    }

    @Override
    public void open(Listener listener) {
        user = listener;
        current.open(new Reports());
        open = true;
    }

    private void reopen() {
        try {
            current = maker.get();
            open(user);
        } catch (LinkException broken) {
            lose(broken.getMessage());
        }
    }

    private void lose(String reason) {
        close();
        tell(reason);
        reopening = scheduler.after(PAUSE, this::reopen);
    }

    private void tell(String text) {
        if (!text.equals(lastNotice)) {
            log.accept(text);
        }
        lastNotice = text;
    }

    @Override
    public void send(Octets frame) {
        if (open) {
            current.send(frame);
        }
    }

    @Override
    public void repeat(Octets unit, boolean corrupted) {
        if (open) {
            current.repeat(unit, corrupted);
        }
    }

    @Override
    public void close() {
        open = false;
        reopening.cancel();
        current.close();
    }

    /** The exchange's own procedures deal with a peer that starts afresh, so an outage is only logged. */
    private final class Reports implements Listener {
        @Override
        public void received(Octets frame) {
            user.received(frame);
        }

        @Override
        public void receivedCorrupted() {
            user.receivedCorrupted();
        }

        @Override
        public void notice(String text) {
            tell(text);
        }

        @Override
        public void ready() {
            tell("ready for traffic");
            user.ready();
        }

        @Override
        public void interrupted(String reason) {
            tell(reason);
        }

        @Override
        public void failed(String reason) {
            lose(reason);
        }
    }
}
