package org.rung.link.internal.m3ua;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Value;

/** The procedures of point code 1 towards point code 2, in virtual time, and all that comes of them. */
final class End implements Procedures.Association, Transport.Listener {
    final Scheduler scheduler = Scheduler.virtual(0);
    final List<M3uaMessage> sent = new ArrayList<>();
    final List<Octets> traffic = new ArrayList<>();
    final List<String> reports = new ArrayList<>();
    final Procedures procedures;
    boolean aborted;

    End(boolean connects, UnaryOperator<Settings> change) {
        Settings settings = SignallingPoint.wiring(1, 2, 0).with("routingContext", Value.of(7));
        procedures = new Procedures(Profile.of(change.apply(settings), connects), scheduler, this, this);
        procedures.start();
    }

    End hears(String hex) {
        procedures.received(Octets.parse(hex));
        return this;
    }

    End waits(Duration time) {
        scheduler.runUntil(() -> false, time);
        return this;
    }

    Octets lastSent() {
        return sent.get(sent.size() - 1).octets();
    }

    String lastReport() {
        return reports.get(reports.size() - 1);
    }

    @Override
    public void send(M3uaMessage message) {
        sent.add(message);
    }

    @Override
    public void abort(String reason) {
        aborted = true;
        procedures.stop();
        interrupted(reason);
    }

    @Override
    public void received(Octets frame) {
        traffic.add(frame);
    }

    @Override
    public void notice(String text) {
        reports.add("notice: " + text);
    }

    @Override
    public void ready() {
        reports.add("ready");
    }

    @Override
    public void failed(String reason) {
        reports.add("lost: " + reason);
    }
}
