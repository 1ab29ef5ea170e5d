package org.rung.link.internal.mtp;

import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.protocol.Connection;

/** A link whose level 3 is a purpose: it is aligned, stopped and broken only on request. */
final class DrivenLink implements Level2.User {
    interface Owner {
        /** An MSU, or the status field with which the peer took the link out of service. */
        void received(DrivenLink link, Octets octets);

        void lost(String reason);
    }

    final Connection connection;
    final Level2 level2;

    private final Line line;
    private final Owner owner;
    private final Countdown t17;
    private LinkObserver observer;
    private boolean aligning;
    private boolean answersTests;

    DrivenLink(Line line, int code, Scheduler scheduler, Owner owner) {
        this.line = line;
        this.owner = owner;
        connection = new Connection(code, line.name());
        level2 = new Level2(line, scheduler, this);
        t17 = new Countdown(scheduler, MtpTimer.REALIGNMENT, line);
    }

    int code() {
        return (int) connection.number();
    }

    String describe(String state) {
        return "link " + line.name() + state;
    }

    void open(LinkObserver newObserver) {
        observer = newObserver;
        level2.setEmergency(true);
        level2.open(observer);
    }

    /** Tries until the link is in service. */
    void activate() {
        deactivate();
        aligning = true;
        level2.start();
    }

    void deactivate() {
        aligning = false;
        answersTests = false;
        t17.stop();
        level2.dataLink().mend();
        level2.stop();
    }

    void answerTests() {
        answersTests = true;
    }

    boolean answersTests() {
        return answersTests;
    }

    void send(Octets message) {
        if (!level2.isInService()) {
            throw new LinkException(describe(" is not in service, so it cannot carry a message"));
        }
        level2.send(message);
    }

    void close() {
        t17.stop();
        level2.close();
    }

    @Override
    public void inService() {
        aligning = false;
        observer.notice(describe(" is aligned"));
    }

    @Override
    public void outOfService(String reason) {
        observer.notice(describe(" is out of service: " + reason));
        if (aligning) {
            t17.start(level2::start);
        } else {
            reportStatus();
        }
    }

    @Override
    public void remoteOutage() {
        reportStatus();
    }

    @Override
    public void received(Octets message) {
        owner.received(this, message);
    }

    @Override
    public void lost(String reason) {
        owner.lost(describe(": " + reason));
    }

    private void reportStatus() {
        level2.peerStatus().ifPresent(status -> owner.received(this, status.field()));
    }
}
