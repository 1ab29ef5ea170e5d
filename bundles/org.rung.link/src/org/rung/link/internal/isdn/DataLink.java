package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.internal.isdn.LapdFrame.Type;

/** Multiple frame operation of Q.921 for one TEI. It is established on demand, and again after an error. */
final class DataLink {
    private static final Duration T200 = Duration.ofSeconds(1);
    private static final Duration T203 = Duration.ofSeconds(10);
    private static final int N200 = 3;
    /** Q.921 lets a peer stay busy, or reject, for ever. A test must end. */
    private static final int MOST_STALLS = 10;

    private static final int LONGEST_BACKLOG = 256;

    interface Owner {
        void transmit(LapdFrame frame);

        void established();

        void received(Octets message);

        void notice(String text);

        /** Establishment got no acknowledgement. */
        void unanswered();

        /** Messages may have been lost. */
        void failed(String reason);
    }

    private enum State {
        RELEASED,
        ESTABLISHING,
        /** A peer that is itself establishing sends UA but drops I frames, so a poll must confirm the link. */
        CONFIRMING,
        ESTABLISHED,
        RECOVERING
    }

    private final int tei;
    private final Scheduler scheduler;
    private final Owner owner;
    private final SendWindow window;
    private State state = State.RELEASED;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;
    private int expected;
    private int retries;
    private int stalls;
    private boolean peerBusy;
    private boolean rejecting;

    DataLink(int tei, int windowSize, Scheduler scheduler, Owner owner) {
        this.tei = tei;
        this.scheduler = scheduler;
        this.owner = owner;
        this.window = new SendWindow(windowSize);
    }

    void establish() {
        state = State.ESTABLISHING;
        retries = 0;
        enquire();
    }

    void send(Octets message) {
        if (window.backlog() == LONGEST_BACKLOG) {
            abandon("the peer has left " + LONGEST_BACKLOG + " messages unacknowledged");
            return;
        }
        boolean idle = window.backlog() == 0;
        window.add(message);
        if (state == State.RELEASED) {
            establish();
        } else if (state == State.ESTABLISHED) {
            transmitWaiting();
            if (idle) {
                restartTimer();
            }
        }
    }

    private boolean isDrained() {
        return window.backlog() == 0;
    }

    void stop() {
        state = State.RELEASED;
        timer.cancel();
        window.clear();
    }

    void receive(LapdFrame frame) {
        switch (frame.type()) {
            case SABME -> onSabme(frame);
            case DISC -> onDisc(frame);
            case UA -> onUa(frame);
            case DM -> onDm(frame);
            case FRMR -> recover("the peer rejected a frame (FRMR)");
            case I, RR, RNR, REJ -> onNumbered(frame);
            default -> {
                // UI belongs to no connection, and parameters are not negotiated by XID.
            }
        }
    }

    private boolean isConnected() {
        return state != State.RELEASED && state != State.ESTABLISHING;
    }

    private void onSabme(LapdFrame frame) {
        transmit(Type.UA, false, frame.poll());
        if (state != State.ESTABLISHING) {
            interrupted("the peer reset the data link");
            restartNumbering();
            becomeEstablished();
        }
    }

    private void onDisc(LapdFrame frame) {
        transmit(isConnected() ? Type.UA : Type.DM, false, frame.poll());
        if (isConnected()) {
            interrupted("the peer released the data link");
            state = State.RELEASED;
            timer.cancel();
            if (!isDrained()) {
                establish();
            }
        }
    }

    private void onUa(LapdFrame frame) {
        if (state == State.ESTABLISHING && frame.poll()) {
            restartNumbering();
            state = State.CONFIRMING;
            retries = 0;
            enquire();
        }
    }

    private void onDm(LapdFrame frame) {
        if (state == State.RELEASED && !frame.poll()) {
            establish();
        } else {
            recover("the peer is in disconnected mode (DM)");
        }
    }

    private void onNumbered(LapdFrame frame) {
        boolean polled = frame.command() && frame.poll();
        if (!isConnected()) {
            if (polled && state == State.RELEASED) {
                transmit(Type.DM, false, true);
            }
        } else if (!window.accepts(frame.nr())) {
            recover("the peer acknowledged a frame that was never sent");
        } else if (frame.type() == Type.I) {
            onInformation(frame);
        } else {
            peerBusy = frame.type() == Type.RNR;
            if (polled) {
                transmit(Type.RR, false, true);
            }
            onAcknowledgement(frame);
        }
    }

    private void onInformation(LapdFrame frame) {
        boolean inSequence = frame.ns() == expected;
        if (inSequence) {
            expected = (expected + 1) % SendWindow.MODULUS;
            transmit(Type.RR, false, frame.poll());
        } else if (!rejecting || frame.poll()) {
            transmit(rejecting ? Type.RR : Type.REJ, false, frame.poll());
        }
        rejecting = !inSequence;
        onAcknowledgement(frame);
        if (inSequence) {
            owner.received(frame.information());
        }
    }

    private void onAcknowledgement(LapdFrame frame) {
        boolean progress = window.acknowledge(frame.nr());
        boolean pollAnswered = !frame.command() && frame.poll();
        if (progress) {
            stalls = 0;
        }
        if (state == State.CONFIRMING && (pollAnswered || frame.type() == Type.I)) {
            becomeEstablished();
        } else if (state == State.RECOVERING ? pollAnswered : state == State.ESTABLISHED && frame.type() == Type.REJ) {
            retransmit();
        } else if (state == State.ESTABLISHED) {
            transmitWaiting();
            if (progress || isDrained()) {
                restartTimer();
            }
        }
    }

    private void retransmit() {
        if (!isDrained() && ++stalls > MOST_STALLS) {
            abandon(peerBusy ? "the peer stays busy (RNR) and takes no message" : "the peer keeps refusing a message");
            return;
        }
        state = State.ESTABLISHED;
        window.retransmit();
        transmitWaiting();
        restartTimer();
    }

    private void restartNumbering() {
        window.restart();
        expected = 0;
        peerBusy = false;
        rejecting = false;
    }

    private void becomeEstablished() {
        state = State.ESTABLISHED;
        stalls = 0;
        transmitWaiting();
        restartTimer();
        owner.established();
    }

    private void transmitWaiting() {
        while (!peerBusy) {
            Optional<SendWindow.Numbered> next = window.next();
            if (next.isEmpty()) {
                return;
            }
            owner.transmit(new LapdFrame(
                    LapdFrame.CALL_CONTROL,
                    tei,
                    true,
                    Type.I,
                    false,
                    next.get().number(),
                    expected,
                    next.get().message()));
        }
    }

    private void restartTimer() {
        timer.cancel();
        timer = scheduler.after(isDrained() ? T203 : T200, () -> {
            state = State.RECOVERING;
            retries = 0;
            enquire();
        });
    }

    private void enquire() {
        transmit(state == State.ESTABLISHING ? Type.SABME : Type.RR, true, true);
        timer.cancel();
        timer = scheduler.after(T200, this::onNoAnswer);
    }

    private void onNoAnswer() {
        if (retries++ < N200) {
            enquire();
        } else if (state == State.RECOVERING) {
            abandon("the peer has stopped answering on the D-channel");
        } else {
            stop();
            owner.unanswered();
        }
    }

    private void recover(String cause) {
        if (state == State.ESTABLISHED || state == State.RECOVERING) {
            interrupted(cause);
            establish();
        }
    }

    private void interrupted(String cause) {
        if (window.awaitsAcknowledgement()) {
            window.clear();
            owner.failed(cause + " before it had acknowledged a message");
        } else if (state == State.ESTABLISHED || state == State.RECOVERING) {
            owner.notice(cause);
        }
    }

    private void abandon(String reason) {
        stop();
        owner.failed(reason);
    }

    private void transmit(Type type, boolean command, boolean poll) {
        int nr = type.isNumbered() ? expected : 0;
        owner.transmit(new LapdFrame(LapdFrame.CALL_CONTROL, tei, command, type, poll, 0, nr, Octets.EMPTY));
    }
}
