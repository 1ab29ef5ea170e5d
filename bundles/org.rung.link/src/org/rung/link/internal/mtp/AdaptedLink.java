package org.rung.link.internal.mtp;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.protocol.Direction;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.trace.Frame;

/** A signalling point over a transport that does levels 2 and 3 itself, as M3UA does. */
final class AdaptedLink implements SignallingPoint, Transport.Listener {
    private final Line line;
    private final Countdown startLimit;
    private final Address address;
    private User user;
    private boolean available;
    private boolean mismatchNoted;
    private String lastNews = "nothing came from the peer";

    AdaptedLink(Line line, Scheduler scheduler) {
        this.line = line;
        startLimit = new Countdown(scheduler, MtpTimer.START, line);
        this.address = Address.of(line.settings());
    }

    @Override
    public Address address() {
        return address;
    }

    @Override
    public void open(User newUser) {
        user = newUser;
        line.transport().open(this);
        startLimit.start(() -> user.unavailable("no traffic was possible within " + startLimit + ": "
                + trouble().orElseThrow()));
    }

    @Override
    public void ready() {
        startLimit.stop();
        available = true;
        user.available();
    }

    @Override
    public Optional<String> trouble() {
        return available ? Optional.empty() : Optional.of("link " + line.name() + ": " + lastNews);
    }

    @Override
    public boolean isAvailable() {
        return available;
    }

    @Override
    public void send(int service, int sls, Octets data) {
        Octets octets = address.message(service, sls, data).octets();
        if (available) {
            line.transport().send(octets);
            user.frame(line.name(), new Frame(Frame.Layer.MTP3, Direction.SENT, octets));
        }
    }

    @Override
    public void received(Octets frame) {
        user.frame(line.name(), new Frame(Frame.Layer.MTP3, Direction.RECEIVED, frame));
        Msu.parse(frame)
                .filter(Msu::isTraffic)
                .ifPresent(message ->
                        address.mismatch(message).ifPresentOrElse(this::discarded, () -> user.received(message)));
    }

    private void discarded(String why) {
        if (!mismatchNoted) {
            notice("a message was discarded: " + why);
        }
        mismatchNoted = true;
    }

    @Override
    public void notice(String text) {
        lastNews = text;
        user.notice("link " + line.name() + ": " + text);
    }

    @Override
    public void interrupted(String reason) {
        if (available) {
            failed(reason);
        } else {
            notice(reason);
        }
    }

    @Override
    public void failed(String reason) {
        startLimit.stop();
        available = false;
        lastNews = reason;
        user.unavailable("link " + line.name() + ": " + reason);
    }

    @Override
    public void close() {
        startLimit.stop();
        available = false;
        line.transport().close();
    }
}
