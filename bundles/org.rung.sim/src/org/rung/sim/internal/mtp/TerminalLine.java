package org.rung.sim.internal.mtp;

import static org.rung.sim.internal.mtp.TerminalFault.ACCEPTS_LONG_UNITS;
import static org.rung.sim.internal.mtp.TerminalFault.FAILS_ON_SHORT_UNITS;
import static org.rung.sim.internal.mtp.TerminalFault.FAILS_ON_UNDEFINED_STATUS;
import static org.rung.sim.internal.mtp.TerminalFault.FALLS_SILENT;
import static org.rung.sim.internal.mtp.TerminalFault.IGNORES_FIB;
import static org.rung.sim.internal.mtp.TerminalFault.NO_ERROR_MONITORS;
import static org.rung.sim.internal.mtp.TerminalFault.NO_RETRANSMISSION;
import static org.rung.sim.internal.mtp.TerminalFault.STARTS_BY_ITSELF;
import static org.rung.sim.internal.mtp.TerminalFault.STAYS_IN_SERVICE;
import static org.rung.sim.internal.mtp.TerminalFault.WRONG_INITIAL_NUMBERS;

import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Transport;
import org.rung.protocol.internal.mtp.LinkStatus;
import org.rung.protocol.internal.mtp.SequenceNumber;
import org.rung.protocol.internal.mtp.SignalUnit;

/** The line interface of a simulated terminal. Its transmit path can be broken, and most faults sit in it. */
final class TerminalLine implements Transport, Transport.Listener {
    private static final SequenceNumber ZERO = new SequenceNumber(0, 0);
    private static final Octets SIOS = SignalUnit.OUT_OF_SERVICE.octets();

    private final Transport transport;
    private final Set<TerminalFault> faults;
    private final Runnable startLink;
    private Listener terminal;
    private Octets lastSent = SIOS;
    private boolean proved;
    private boolean broken;

    TerminalLine(Transport transport, Set<TerminalFault> faults, Runnable startLink) {
        this.transport = transport;
        this.faults = faults;
        this.startLink = startLink;
    }

    void setBroken(boolean nowBroken) {
        broken = nowBroken;
        repeat(Octets.EMPTY, false);
    }

    @Override
    public Set<Capability> capabilities() {
        return transport.capabilities();
    }

    @Override
    public void open(Listener listener) {
        terminal = listener;
        transport.open(this);
    }

    @Override
    public void send(Octets frame) {
        SignalUnit unit = SignalUnit.parse(frame).orElseThrow();
        proved = !unit.isStatus() || says(unit, LinkStatus.SIPO);
        boolean withheld = faults.contains(FALLS_SILENT) && proved && frame.equals(lastSent);
        lastSent = frame;
        if (broken || withheld) {
            return;
        }
        boolean misnumbered = faults.contains(WRONG_INITIAL_NUMBERS) && says(unit, LinkStatus.SIOS);
        transport.send(misnumbered ? new SignalUnit(ZERO, ZERO, unit.payload()).octets() : frame);
    }

    /** A unit that a fault would change or hold back is left to the slower repetition through {@link #send}. */
    @Override
    public void repeat(Octets unit, boolean corrupted) {
        boolean faulty =
                faults.contains(FALLS_SILENT) && proved || faults.contains(WRONG_INITIAL_NUMBERS) && unit.equals(SIOS);
        transport.repeat(broken || faulty ? Octets.EMPTY : unit, corrupted);
    }

    @Override
    public void received(Octets frame) {
        int longest = SignalUnit.HEADER + SignalUnit.LARGEST_PAYLOAD;
        if (faults.contains(ACCEPTS_LONG_UNITS) && frame.length() > longest) {
            terminal.received(frame.slice(0, longest));
        } else if (faults.contains(FAILS_ON_SHORT_UNITS) && frame.length() < SignalUnit.HEADER) {
            terminal.received(SIOS);
        } else {
            SignalUnit.parse(frame).ifPresentOrElse(this::misread, () -> terminal.received(frame));
        }
    }

    private void misread(SignalUnit unit) {
        if (faults.contains(STAYS_IN_SERVICE)
                && proved
                && (says(unit, LinkStatus.SIO) || says(unit, LinkStatus.SIOS))) {
            return;
        }
        if (faults.contains(STARTS_BY_ITSELF) && says(unit, LinkStatus.SIO)) {
            startLink.run();
        }
        if (faults.contains(FAILS_ON_UNDEFINED_STATUS)
                && unit.isStatus()
                && unit.status().isEmpty()) {
            terminal.received(SIOS);
        } else {
            terminal.received(new SignalUnit(
                            stuck(unit.backward(), NO_RETRANSMISSION),
                            stuck(unit.forward(), IGNORES_FIB),
                            unit.payload())
                    .octets());
        }
    }

    private SequenceNumber stuck(SequenceNumber number, TerminalFault cause) {
        return faults.contains(cause) ? new SequenceNumber(number.number(), 1) : number;
    }

    private static boolean says(SignalUnit unit, LinkStatus status) {
        return unit.status().equals(Optional.of(status));
    }

    @Override
    public void receivedCorrupted() {
        if (!faults.contains(NO_ERROR_MONITORS)) {
            terminal.receivedCorrupted();
        }
    }

    @Override
    public void failed(String reason) {
        terminal.failed(reason);
    }

    @Override
    public void close() {
        transport.close();
    }
}
