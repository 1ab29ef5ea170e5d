package org.rung.trace.internal.layers;

import org.rung.core.Octets;
import org.rung.trace.capture.Captured;
import org.rung.trace.internal.Recent;

/** Reads the frames of one D channel. */
final class LapdReader {
    private static final int ADDRESS = 2;
    private static final int UNNUMBERED_INFORMATION = 0x03;
    private static final int SET_BALANCED_MODE = 0x6f;
    private static final int POLL = 0x10;
    private static final int MOST_SENDERS = 32;

    private record Sender(int terminal, boolean network) {}

    private final Findings findings;
    private final Recent<Sender, SequenceWindow> senders = new Recent<>(MOST_SENDERS, SequenceWindow::ofLink);
    private boolean started;
    private boolean checked;

    LapdReader(Findings findings) {
        this.findings = findings;
    }

    void read(Octets captured) {
        checked = started ? checked : CheckOctets.areRight(captured);
        started = true;
        if (checked && !CheckOctets.areRight(captured)) {
            findings.loss("a LAPD frame has wrong check octets");
            return;
        }
        Octets frame = checked ? CheckOctets.removed(captured) : captured;
        if (frame.length() <= ADDRESS || frame.get(0) >> 2 != 0) {
            return;
        }
        // Information travels in commands, whose command/response bit is set only by the network side.
        Sender sender = new Sender(frame.get(1) >> 1, (frame.get(0) & 2) != 0);
        int control = frame.get(ADDRESS);
        if ((control & ~POLL) == SET_BALANCED_MODE) {
            senders.dropIf(known -> known.terminal() == sender.terminal());
        } else if ((control & ~POLL) == UNNUMBERED_INFORMATION) {
            information(sender, frame.from(ADDRESS + 1));
        } else if ((control & 1) == 0 && frame.length() > ADDRESS + 1) {
            Octets information = frame.from(ADDRESS + 2);
            if (findings.admit(
                    senders.get(sender).arrive(control >> 1, information, findings.time()),
                    "the LAPD sequence numbers")) {
                information(sender, information);
            }
        }
    }

    private void information(Sender sender, Octets octets) {
        findings.signal(
                Captured.Layer.Q931,
                sender.network() ? "network" : "user",
                sender.network() ? "user" : "network",
                octets);
    }
}
