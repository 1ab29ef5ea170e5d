package org.rung.link.internal.mtp;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.protocol.internal.mtp.LinkStatus;
import org.rung.protocol.internal.mtp.SignalUnit;

/** One end of a signalling link: the link state control of Q.703, with the signal unit error rate monitor. */
public final class Level2 implements AutoCloseable {
    static final String WHAT_TO_CHECK = "check that it runs, and the address or channel";

    private static final int ERROR_THRESHOLD = 64;
    private static final int UNITS_PER_FORGIVEN_ERROR = 256;

    public interface User {
        default void inService() {}

        /** The link has failed or could not be aligned. It stays out of service until it is started again. */
        default void outOfService(String reason) {}

        default void remoteOutage() {}

        /** An MSU, from its service information octet on. */
        default void received(Octets message) {}

        /** The transport has ended for good. */
        default void lost(String reason) {}
    }

    private enum State {
        OUT_OF_SERVICE,
        ALIGNING,
        PROVED,
        IN_SERVICE
    }

    private final Line line;
    private final Scheduler scheduler;
    private final User user;
    private final Parts parts = new Parts();
    private final DataLink dataLink;
    private final InitialAlignment alignment;
    private final Countdown t1;
    private final Countdown overload;
    private ErrorCorrection correction;
    private State state = State.OUT_OF_SERVICE;
    private SignalUnit lastHeard;
    private boolean heardErrors;
    private boolean localOutage;
    private boolean remoteOutage;
    private int errors;
    private int unitsSinceForgiving;

    public Level2(Line line, Scheduler scheduler, User user) {
        this.line = line;
        this.scheduler = scheduler;
        this.user = user;
        dataLink = new DataLink(line, scheduler, parts);
        alignment = new InitialAlignment(line, scheduler, parts);
        correction = new ErrorCorrection(line, scheduler, parts);
        t1 = new Countdown(scheduler, MtpTimer.ALIGNMENT_READY, line);
        overload = new Countdown(scheduler, Duration.ZERO);
    }

    /** Why the MTP itself cannot be tested on these lines, if it cannot. */
    static Optional<String> obstacle(List<Line> lines) {
        return lines.stream()
                .filter(each -> !each.transport().capabilities().contains(Transport.Capability.LEVEL_2))
                .findFirst()
                .map(each -> "the transport of link " + each.name()
                        + " carries no signal units, so the MTP cannot be tested over it");
    }

    /** Powers up, out of service. */
    public void open(LinkObserver observer) {
        dataLink.open(observer);
    }

    public void start() {
        if (state == State.OUT_OF_SERVICE) {
            state = State.ALIGNING;
            correction = new ErrorCorrection(line, scheduler, parts);
            alignment.start();
            dataLink.fillNow();
        }
    }

    /** What was not acknowledged can be retrieved until the next start. */
    public void stop() {
        state = State.OUT_OF_SERVICE;
        remoteOutage = false;
        alignment.stop();
        t1.stop();
        overload.stop();
        correction.setFlowing(false);
        dataLink.fillNow();
    }

    public void setEmergency(boolean emergency) {
        alignment.setEmergency(emergency);
    }

    public void setLocalOutage(boolean outage) {
        if (outage == localOutage) {
            return;
        }
        localOutage = outage;
        if (state == State.IN_SERVICE && !outage) {
            correction.flush();
        }
        dataLink.fillNow();
        updateFlow();
    }

    public boolean isInService() {
        return state == State.IN_SERVICE && !localOutage && !remoteOutage;
    }

    /** Sends an MSU, given from its service information octet on. The user is never called from inside. */
    public void send(Octets message) {
        if (!correction.offer(message)) {
            overload.startUnlessRunning(() -> parts.fail("the peer takes messages too slowly"));
        }
    }

    ErrorCorrection buffers() {
        return correction;
    }

    DataLink dataLink() {
        return dataLink;
    }

    boolean hasHeardPeer() {
        return lastHeard != null;
    }

    /** What the peer's latest unit said, if that was an LSSU. */
    Optional<LinkStatus> peerStatus() {
        return Optional.ofNullable(lastHeard).flatMap(SignalUnit::status);
    }

    /** What the peer is doing, for someone who wonders why the link is not in service. */
    String peerActivity() {
        if (lastHeard == null) {
            return heardErrors
                    ? "only frames that are no signal units came; check that the peer speaks MTP2 on this channel"
                    : "nothing came from the peer; " + WHAT_TO_CHECK;
        }
        return "the peer last sent "
                + lastHeard.status().map(LinkStatus::name).orElse(lastHeard.isStatus() ? "no valid status" : "FISU");
    }

    @Override
    public void close() {
        stop();
        dataLink.close();
    }

    private void updateFlow() {
        correction.setFlowing(isInService());
    }

    private void statusReceived(LinkStatus status, SignalUnit unit) {
        switch (status) {
            case SIO, SIOS -> parts.fail("the peer sent " + status);
            case SIN, SIE -> {
                if (state == State.IN_SERVICE) {
                    parts.fail("the peer sent " + status);
                }
            }
            case SIPO -> {
                if (!remoteOutage) {
                    enterService(true);
                    correction.acknowledge(unit.backward().number());
                    user.remoteOutage();
                }
            }
            case SIB -> correction.peerIsBusy();
        }
    }

    private void sequencedReceived(SignalUnit unit) {
        if (state == State.PROVED || remoteOutage) {
            if (remoteOutage) {
                correction.flush();
            }
            enterService(false);
            user.inService();
        }
        if (state == State.IN_SERVICE) {
            correction.received(unit);
        }
    }

    private void enterService(boolean withRemoteOutage) {
        t1.stop();
        state = State.IN_SERVICE;
        remoteOutage = withRemoteOutage;
        updateFlow();
    }

    private void countUnit() {
        if (++unitsSinceForgiving == UNITS_PER_FORGIVEN_ERROR) {
            unitsSinceForgiving = 0;
            errors = Math.max(0, errors - 1);
        }
    }

    /** What the parts of level 2 ask of the link state control. */
    private final class Parts implements DataLink.Terminal, InitialAlignment.Control, ErrorCorrection.Control {
        @Override
        public SignalUnit fill() {
            return switch (state) {
                case OUT_OF_SERVICE -> SignalUnit.OUT_OF_SERVICE;
                case ALIGNING -> correction.unit(alignment.status().field());
                case PROVED, IN_SERVICE -> correction.unit(localOutage ? LinkStatus.SIPO.field() : Octets.EMPTY);
            };
        }

        @Override
        public void received(SignalUnit unit) {
            lastHeard = unit;
            if (state == State.ALIGNING) {
                alignment.received(unit);
            } else if (state != State.OUT_OF_SERVICE) {
                countUnit();
                if (unit.isStatus()) {
                    unit.status().ifPresent(status -> statusReceived(status, unit));
                } else {
                    sequencedReceived(unit);
                }
            }
        }

        @Override
        public void receivedInError() {
            heardErrors = true;
            if (state == State.ALIGNING) {
                alignment.receivedInError();
            } else if (++errors >= ERROR_THRESHOLD) {
                fail("too many signal units came with errors; check the line and its clock");
            } else {
                countUnit();
            }
        }

        @Override
        public void signalLost(String reason) {
            fail(reason);
        }

        @Override
        public void lost(String reason) {
            stop();
            user.lost(reason);
        }

        @Override
        public void statusChanged() {
            dataLink.fillNow();
        }

        @Override
        public void proved() {
            state = State.PROVED;
            errors = 0;
            t1.start(() -> fail("the peer did not end its proving within " + t1));
            dataLink.fillNow();
            // A peer on a socket that ended its proving first may not say so again.
            if (!lastHeard.isMessage()) {
                received(lastHeard);
            }
        }

        @Override
        public void notPossible(String reason) {
            fail(reason);
        }

        @Override
        public void send(SignalUnit message) {
            dataLink.send(message);
        }

        @Override
        public void numbersChanged() {
            dataLink.fillSoon();
        }

        @Override
        public void deliver(Octets message) {
            user.received(message);
        }

        @Override
        public void fail(String reason) {
            if (state != State.OUT_OF_SERVICE) {
                stop();
                user.outOfService(reason);
            }
        }
    }
}
