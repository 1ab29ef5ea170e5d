package org.rung.link.internal.mtp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.protocol.internal.mtp.SequenceNumber;
import org.rung.protocol.internal.mtp.SignalUnit;

/** The basic error correction method (Q.703, clause 5), for one period in service. */
final class ErrorCorrection {
    private static final int WINDOW = SequenceNumber.MODULUS - 1;
    private static final int LONGEST_QUEUE = 20_000;

    interface Control {
        void send(SignalUnit message);

        /** The numbers in the fill have moved on. */
        void numbersChanged();

        void deliver(Octets message);

        void fail(String reason);
    }

    /** Two unreasonable values in three consecutive units fail the link. */
    private static final class Suspicion {
        private int lastThree;

        boolean confirmedBy(boolean unreasonable) {
            lastThree = (lastThree << 1 | (unreasonable ? 1 : 0)) & 0b111;
            return Integer.bitCount(lastThree) >= 2;
        }
    }

    private final Control control;
    private final Countdown t6;
    private final Countdown t7;
    private final Deque<Octets> waiting = new ArrayDeque<>();
    private final Deque<Octets> unacknowledged = new ArrayDeque<>();
    private final Suspicion wrongBsn = new Suspicion();
    private final Suspicion wrongFib = new Suspicion();
    private SequenceNumber acknowledged = SequenceNumber.INITIAL;
    private SequenceNumber accepted = SequenceNumber.INITIAL;
    private boolean retransmissionAsked;
    private boolean flowing;

    ErrorCorrection(Line line, Scheduler scheduler, Control control) {
        this.control = control;
        t6 = new Countdown(scheduler, MtpTimer.REMOTE_CONGESTION, line);
        t7 = new Countdown(scheduler, MtpTimer.ACKNOWLEDGEMENT, line);
    }

    SignalUnit unit(Octets payload) {
        return new SignalUnit(accepted, acknowledged.plus(unacknowledged.size()), payload);
    }

    int lastAccepted() {
        return accepted.number();
    }

    /** Whether the peer can have accepted the MSU with this number last. */
    boolean isReasonable(int sequenceNumber) {
        return acknowledged.stepsTo(sequenceNumber) <= unacknowledged.size();
    }

    /** Messages flow neither way before this is set, nor during a processor outage. */
    void setFlowing(boolean nowFlowing) {
        flowing = nowFlowing;
        if (flowing) {
            transmit();
        } else {
            t6.stop();
            t7.stop();
        }
    }

    /** False if too many messages are waiting already. */
    boolean offer(Octets message) {
        if (waiting.size() >= LONGEST_QUEUE) {
            return false;
        }
        waiting.add(message);
        transmit();
        return true;
    }

    /** Forgets the messages from before a processor outage, and takes up the numbering where the peer has it. */
    void flush() {
        waiting.clear();
        unacknowledged.clear();
    }

    /** The messages after the last that the peer accepted; if that is unknown, those that were never sent. */
    List<Octets> retrieve(OptionalInt lastAcceptedByPeer) {
        int arrived = lastAcceptedByPeer.isPresent()
                ? acknowledged.stepsTo(lastAcceptedByPeer.getAsInt())
                : unacknowledged.size();
        return Stream.concat(unacknowledged.stream().skip(arrived), waiting.stream())
                .toList();
    }

    void peerIsBusy() {
        if (t7.isRunning()) {
            awaitAcknowledgement();
            t6.startUnlessRunning(() -> control.fail("the peer was busy for " + t6));
        }
    }

    /** Takes a FISU or an MSU. */
    void received(SignalUnit unit) {
        boolean strangeBsn = !isReasonable(unit.backward().number());
        boolean inStep = unit.forward().indicator() == accepted.indicator();
        boolean strangeFib = !inStep && !retransmissionAsked;
        if (wrongBsn.confirmedBy(strangeBsn)) {
            control.fail("the peer acknowledged messages that were not sent");
        } else if (wrongFib.confirmedBy(strangeFib)) {
            control.fail("the peer began a retransmission that was not asked for");
        } else if (!strangeBsn && !strangeFib) {
            acknowledge(unit.backward().number());
            if (flowing && unit.backward().indicator() != acknowledged.indicator()) {
                retransmit();
            }
            transmit();
            if (flowing && inStep) {
                accept(unit);
            }
        }
    }

    void acknowledge(int sequenceNumber) {
        int count = acknowledged.stepsTo(sequenceNumber);
        if (count == 0 || !isReasonable(sequenceNumber)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            unacknowledged.remove();
        }
        acknowledged = acknowledged.plus(count);
        t6.stop();
        t7.stop();
        if (flowing && !unacknowledged.isEmpty()) {
            awaitAcknowledgement();
        }
    }

    private void accept(SignalUnit unit) {
        retransmissionAsked = false;
        int ahead = accepted.stepsTo(unit.forward().number());
        if (ahead == 1 && unit.isMessage()) {
            accepted = accepted.plus(1);
            control.numbersChanged();
            control.deliver(unit.payload());
        } else if (ahead != 0) {
            accepted = accepted.inverted();
            retransmissionAsked = true;
            control.numbersChanged();
        }
    }

    private void retransmit() {
        acknowledged = acknowledged.inverted();
        SequenceNumber forward = acknowledged;
        for (Octets message : unacknowledged) {
            forward = forward.plus(1);
            control.send(new SignalUnit(accepted, forward, message));
        }
        control.numbersChanged();
    }

    private void transmit() {
        while (flowing && !waiting.isEmpty() && unacknowledged.size() < WINDOW) {
            unacknowledged.add(waiting.remove());
            if (!t7.isRunning()) {
                awaitAcknowledgement();
            }
            control.send(unit(unacknowledged.getLast()));
            control.numbersChanged();
        }
    }

    private void awaitAcknowledgement() {
        t7.start(() -> control.fail("the peer acknowledged no message for " + t7));
    }
}
