package org.rung.link.internal.mtp;

import java.util.List;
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
    private final Scheduler scheduler;
    private final Address address;
    private User user;
    private boolean available;
    private boolean mismatchNoted;

    AdaptedLink(Line line, Scheduler scheduler) {
        this.line = line;
        this.scheduler = scheduler;
        this.address = Address.of(List.of(line));
    }

    @Override
    public Address address() {
        return address;
    }

    @Override
    public void open(User newUser) {
        user = newUser;
        line.transport().open(this);
        available = true;
        scheduler.post(() -> {
            if (available) {
                user.available();
            }
        });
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
        user.notice("link " + line.name() + ": " + text);
    }

    @Override
    public void failed(String reason) {
        available = false;
        user.unavailable("link " + line.name() + ": " + reason);
    }

    @Override
    public void close() {
        available = false;
        line.transport().close();
    }
}
