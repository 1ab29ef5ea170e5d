package org.rung.link.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import org.rung.link.Port;
import org.rung.protocol.Direction;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/** Keeps what a port reports. */
final class PortRecorder implements Port.Listener {
    final List<Transfer> transfers = new ArrayList<>();
    final List<Long> receivedCounts = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final List<String> outages = new ArrayList<>();
    int frames;

    List<String> received() {
        return transfers.stream()
                .filter(transfer -> transfer.direction() == Direction.RECEIVED)
                .map(transfer -> transfer.message().type())
                .toList();
    }

    @Override
    public void transferred(Transfer transfer) {
        transfers.add(transfer);
    }

    @Override
    public void repeated(Direction direction, long count) {
        if (direction == Direction.RECEIVED) {
            receivedCounts.add(count);
        }
    }

    @Override
    public void frame(String link, Frame frame) {
        frames++;
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    @Override
    public void down(String reason) {
        outages.add(reason);
    }
}
