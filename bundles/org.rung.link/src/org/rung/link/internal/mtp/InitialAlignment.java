package org.rung.link.internal.mtp;

import java.util.List;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.protocol.internal.mtp.LinkStatus;
import org.rung.protocol.internal.mtp.SignalUnit;

/** Initial alignment and its error rate monitor (Q.703, clauses 7 and 10.3). */
final class InitialAlignment {
    private static final int NORMAL_THRESHOLD = 4;
    private static final int EMERGENCY_THRESHOLD = 1;
    private static final int PROVING_ATTEMPTS = 5;

    interface Control {
        void statusChanged();

        void proved();

        void notPossible(String reason);
    }

    private enum State {
        IDLE,
        NOT_ALIGNED,
        ALIGNED,
        PROVING
    }

    private final Control control;
    private final Countdown t2;
    private final Countdown t3;
    private final Countdown normalT4;
    private final Countdown emergencyT4;
    private State state = State.IDLE;
    private boolean emergency;
    private boolean shortProving;
    private boolean provingAborted;
    private int attempts;
    private int errors;

    InitialAlignment(Line line, Scheduler scheduler, Control control) {
        this.control = control;
        t2 = new Countdown(scheduler, MtpTimer.NOT_ALIGNED, line);
        t3 = new Countdown(scheduler, MtpTimer.ALIGNED, line);
        normalT4 = new Countdown(scheduler, MtpTimer.NORMAL_PROVING, line);
        emergencyT4 = new Countdown(scheduler, MtpTimer.EMERGENCY_PROVING, line);
    }

    LinkStatus status() {
        if (state == State.NOT_ALIGNED) {
            return LinkStatus.SIO;
        }
        return emergency ? LinkStatus.SIE : LinkStatus.SIN;
    }

    void start() {
        enter(State.NOT_ALIGNED);
        shortProving = false;
        t2.start(() -> control.notPossible("the peer did not start to align within " + t2));
    }

    void stop() {
        enter(State.IDLE);
    }

    void setEmergency(boolean nowEmergency) {
        emergency = nowEmergency;
        if (emergency && (state == State.ALIGNED || state == State.PROVING)) {
            shortenProving();
            control.statusChanged();
        }
    }

    void received(SignalUnit unit) {
        if (state == State.PROVING && provingAborted) {
            prove();
        }
        unit.status().ifPresent(this::received);
    }

    private void received(LinkStatus status) {
        switch (status) {
            case SIO -> {
                if (state != State.ALIGNED) {
                    align();
                }
            }
            case SIN, SIE -> {
                if (state == State.NOT_ALIGNED) {
                    align();
                }
                if (status == LinkStatus.SIE) {
                    shortenProving();
                }
                // On a line the same status would come again at once; a peer on a socket may send it only once.
                if (state == State.ALIGNED) {
                    attempts = 0;
                    prove();
                }
            }
            case SIOS -> {
                if (state != State.NOT_ALIGNED) {
                    control.notPossible("the peer broke off the alignment with SIOS");
                }
            }
            default -> {}
        }
    }

    void receivedInError() {
        if (state != State.PROVING || provingAborted) {
            return;
        }
        provingAborted = ++errors >= (shortProving ? EMERGENCY_THRESHOLD : NORMAL_THRESHOLD);
        if (provingAborted && ++attempts == PROVING_ATTEMPTS) {
            control.notPossible("errors spoilt " + PROVING_ATTEMPTS + " proving periods; check the line and its clock");
        }
    }

    private void align() {
        enter(State.ALIGNED);
        shortProving |= emergency;
        t3.start(() ->
                control.notPossible("the peer kept to SIO for " + t3 + "; it may not be receiving what is sent to it"));
        control.statusChanged();
    }

    private void shortenProving() {
        boolean wasLong = !shortProving;
        shortProving = true;
        if (wasLong && state == State.PROVING) {
            prove();
        }
    }

    private void prove() {
        enter(State.PROVING);
        errors = 0;
        provingAborted = false;
        (shortProving ? emergencyT4 : normalT4).start(() -> {
            if (provingAborted) {
                prove();
            } else {
                stop();
                control.proved();
            }
        });
    }

    private void enter(State next) {
        state = next;
        List.of(t2, t3, normalT4, emergencyT4).forEach(Countdown::stop);
    }
}
